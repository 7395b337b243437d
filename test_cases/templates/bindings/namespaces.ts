import {Component} from '@angular/core';

@Component({
  template: `
    <svg>
      @if (a) { <g /> }
      <foreignObject><p></p></foreignObject>
    </svg>
    <math><mi /></math>
  `,
})
export class Namespaces {
  a: any;
}
