import {Component} from '@angular/core';

@Component({template: `<ng-template let-a="first" let-b="second" />`})
export class Page {}
