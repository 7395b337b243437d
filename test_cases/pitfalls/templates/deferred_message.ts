import {Component} from '@angular/core';

@Component({template: '<p i18n>Now @defer (on idle) {and {{ later }}}</p>'})
export class Card {
  later = '';
}
