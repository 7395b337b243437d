import {Directive} from '@angular/core';

@Directive({
  host: {
    'animate.enter': 'in',
    '[animate.leave]': 'a',
    '(animate.enter)': 'a($event)',
  },
})
export class Animations {
  a: any;
}
