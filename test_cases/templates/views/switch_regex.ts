import {Component} from '@angular/core';

@Component({
  template: `
    @switch (/a/.test(a)) {
      @case (/b/.test(a)) { same }
    }
  `,
})
export class SwitchRegex {
  a: any;
}
