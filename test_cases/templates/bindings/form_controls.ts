import {Component, NO_ERRORS_SCHEMA} from '@angular/core';

@Component({
  template: `
    <input [formField]="a" [id]="a" (input)="a()" />
    <input ngModel />
  `,
  schemas: [NO_ERRORS_SCHEMA],
})
export class FormControls {
  a: any;
}
