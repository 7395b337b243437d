import {Component} from '@angular/core';

@Component({
  template: `{a, select, b {B} 2 {two} 1 {one} other {C}}`,
})
export class Sample {
  a: any;
}
