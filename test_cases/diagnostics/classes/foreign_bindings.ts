import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: `
    <Chart (click)="0" />
    <Chart #chart />
    <Chart [class.wide]="true" />
  `,
  // @ts-expect-error
  foreignImports: [adapt(Chart)],
})
export class Dashboard {}
