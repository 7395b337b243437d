import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: `
    <Chart legend="a">@content (legend) {b}</Chart>
    <Chart [children]="1">text</Chart>
  `,
  // @ts-expect-error
  foreignImports: [adapt(Chart)],
})
export class Dashboard {}
