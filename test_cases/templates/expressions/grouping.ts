import {Component} from '@angular/core';

@Component({
  template: `
    {{ (a ?? 0) + b }} {{ a - (b - c) }} {{ (a || b) ?? c }} {{ (-a) ** b }} {{ (a ? b : c).d }}
  `,
})
export class Grouping {
  a: any;
  b: any;
  c: any;
}
