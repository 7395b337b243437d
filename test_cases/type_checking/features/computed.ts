import {Component} from '@angular/core';

const HEADING = '<h1>{{ title }}</h1>';

@Component({template: HEADING + '\n<p>{{ nope }}</p>'})
export class Computed {
  title = '';
}
