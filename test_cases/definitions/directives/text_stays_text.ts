import {Component} from '@angular/core';

@Component({
  selector: 'quote-box',
  host: {title: 'a "b" \'c\' `d` ${e} */ \\ \u2028'},
  template: '<q cite="`${x}` */ \\">"it\'s" \\u0041</q>',
  styles: ['q::after { content: "`${y}` \\201D" }'],
})
export class QuoteBox {}
