import {Component, NO_ERRORS_SCHEMA} from '@angular/core';

@Component({
  template: `
    <math><ng-template [attr.href]="a" /></math>
    <ng-template [attr.href]="a" />
  `,
  schemas: [NO_ERRORS_SCHEMA],
})
export class TemplateSanitizers {
  a: any;
}
