import {Component} from '@angular/core';

@Component({
  template: '',
})
export class Card {
  twice(amount: number): number {
    return amount * 2;
  }
}
