import {Component} from '@angular/core';

@Component({
  template: `{{ f(1_000, .5e1, '\\u0041\\t', /[/]}/i.test(a)) }}`,
})
export class Sample {
  a: any;
  f: any;
}
