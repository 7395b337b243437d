import {Component} from '@angular/core';

@Component({
  template: `me@example.org @for ((item of f(';)')); let n = $count; track $index;) {{{ n }}} <!-- between --> @empty {none}`,
})
export class Sample {
  f: any;
}
