import {Component} from '@angular/core';
import {Shout} from './lazy_pipe';

@Component({
  // @ts-ignore
  deferredImports: {loud: [Shout]},
  template: `@defer (name loud) { {{ 'a' | shout }} } @placeholder { {{ 'a' | shout }} }`,
})
export class Page {}
