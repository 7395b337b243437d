import {Component} from '@angular/core';

@Component({templateUrl: './external.html'})
export class Card {
  label = '';
}
