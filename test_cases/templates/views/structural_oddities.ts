import {Component, NO_ERRORS_SCHEMA} from '@angular/core';

@Component({
  template: `
    <i *ngNonBindable></i>
    <i *attr.role="a"></i>
  `,
  schemas: [NO_ERRORS_SCHEMA],
})
export class StructuralOddities {
  a: any;
}
