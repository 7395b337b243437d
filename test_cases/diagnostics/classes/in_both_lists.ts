import {Component} from '@angular/core';

@Component({selector: 'app-chart', template: ''})
export class Chart {}

@Component({
  template: '<app-chart /> @defer (name chart) {<app-chart />}',
  imports: [Chart],
  // @ts-expect-error
  deferredImports: {chart: [Chart]},
})
export class Report {}
