import {Directive} from '@angular/core';

@Directive({
  host: {
    '(click)': 'a($event)',
    '(window:resize)': 'a()',
    '(@fade.start)': 'a()',
    '[@fade]': 'a',
  },
})
export class Listeners {
  a: any;
}
