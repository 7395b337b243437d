import {Directive} from '@angular/core';

@Directive({
  host: {
    '[id]': 'a()?.b',
    '(click)': 'a()?.b()?.c()',
  },
})
export class SafeLegacy {
  a: any;
}
