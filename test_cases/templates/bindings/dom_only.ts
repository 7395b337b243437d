import {Component} from '@angular/core';

@Component({
  template: `
    <label [for]="a" [aria-label]="a" [tabindex]="a" (click)="a()"></label>
    <ng-container><ng-template /></ng-container>
  `,
})
export class DomOnly {
  a: any;
}
