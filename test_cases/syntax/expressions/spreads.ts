import {Component} from '@angular/core';

@Component({
  template: `{{ f({...a, b: 1}, [0, ...a], ...a) }}`,
})
export class Sample {
  a: any;
  f: any;
}
