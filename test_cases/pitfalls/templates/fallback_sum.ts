import {Component} from '@angular/core';

@Component({template: '{{ (a ?? 0) + b }}'})
export class Card {
  a?: number;
  b = 0;
}
