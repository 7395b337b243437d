import {Component} from '@angular/core';
import {Chart} from './chart';
import Table from './table';

@Component({
  template: '@defer (name picture) {<app-chart />} @defer (name numbers) {<app-table />}',
  // @ts-expect-error
  deferredImports: {picture: [Chart], numbers: [Table]},
})
export class Report {}
