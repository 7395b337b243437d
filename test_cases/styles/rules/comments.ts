import {Component} from '@angular/core';

@Component({
  template: '',
  styles: [
    '/* a { */ p /* b */ { content: "} {"; background: url(a;b.png); }',
  ],
})
export class Styled {}
