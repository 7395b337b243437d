import {UpperCasePipe} from '@angular/common';
import {Component} from '@angular/core';

@Component({
  imports: [UpperCasePipe],
  template: '@let end = mark; {{ `${word | uppercase}${end}` }}',
})
export class Card {
  word = '';
  mark = '';
}
