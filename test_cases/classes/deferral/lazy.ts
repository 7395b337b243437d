import {Component} from '@angular/core';
import {Chart, Money} from './chart';
import Table from './table';

@Component({
  imports: [Chart, Money, Table],
  template: '@defer {<app-chart /> {{ 1 | money }} @defer {<app-table />}}',
})
export class Report {
  chart?: Chart;
}
