import {Component} from '@angular/core';

@Component({template: `<ng-template let-a="first" let-a="second" />`})
export class Page {}
