import {Directive} from '@angular/core';

@Directive({
  host: {
    '[class.on]': 'a',
    '[style.width.px]': 'a',
    '[class]': 'a',
    '[attr.role]': 'a',
    '[aria-label]': 'a',
    '[tabindex]': 'a',
  },
})
export class BindingOrder {
  a: any;
}
