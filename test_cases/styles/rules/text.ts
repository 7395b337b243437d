import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    'p::after { content: "`${x}` \' \\" \\2014"; }',
  ],
})
export class Styled {}
