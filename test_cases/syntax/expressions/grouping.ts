import {Component} from '@angular/core';

@Component({
  template: `{{ (a ?? 0) + b }} {{ a - (b - 1) }} {{ (-a) ** b }}`,
})
export class Sample {
  a: any;
  b: any;
}
