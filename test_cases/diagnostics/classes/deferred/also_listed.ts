import {Component} from '@angular/core';
import {Chart} from './chart';

@Component({
  template: '@defer (name chart) {<app-chart />}',
  // @ts-expect-error
  deferredImports: {chart: [Chart]},
})
export class Report {}

@Component({template: '@defer {<app-chart />}', imports: [Chart]})
export class Summary {}
