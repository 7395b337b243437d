import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    ':host { --gap: 1px; margin: var(--gap, var(--global--size)); }',
  ],
})
export class Styled {}
