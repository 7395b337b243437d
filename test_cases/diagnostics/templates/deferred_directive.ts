import {Component} from '@angular/core';
import {Chart} from './lazy_chart';

@Component({
  // @ts-ignore
  deferredImports: {charts: [Chart], other: []},
  template: `@defer (name other) { <x-chart /> } <x-chart />`,
})
export class Page {}
