import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: `
    <Chart [children]="1">@content (legend) {b}</Chart>
  `,
  // @ts-expect-error
  foreignImports: [adapt(Chart)],
})
export class Dashboard {}
