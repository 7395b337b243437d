import {Directive} from '@angular/core';

@Directive({
  host: {
    '[class]': '{on: a, off: [a]}',
    '[id]': 'a(() => a)',
  },
})
export class Literals {
  a: any;
}
