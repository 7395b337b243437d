import {Component} from '@angular/core';

@Component({
  template: `
    <b>Total</b>{{ sum }}<hr>
  `,
})
export class Card {
  sum = 0;
}
