import {Component} from '@angular/core';

@Component({template: '<p i18n class="big">Hello {{ name }}</p>'})
export class Greeting {
  name = 'world';
}
