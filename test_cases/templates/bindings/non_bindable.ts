import {Component} from '@angular/core';

@Component({
  template: `
    <p ngNonBindable>{{ a }} <i [b]="c"></i></p>
    <p ngNonBindable></p>
  `,
})
export class NonBindable {}
