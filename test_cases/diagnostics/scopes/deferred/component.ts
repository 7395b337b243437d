import {Component} from '@angular/core';
import {Chart} from './chart';

@Component({
  template: '@defer (name late) {<app-chart />}',
  // @ts-ignore
  deferredImports: {late: [Chart]},
})
export class Page {}
