import {Component, Directive} from '@angular/core';

@Directive({selector: '[marker]'})
export class Marker {}

@Component({imports: [Marker], template: `<ng-template [marker]="1" [other]="2" />`})
export class Page {}
