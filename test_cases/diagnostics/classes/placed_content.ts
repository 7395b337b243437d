import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: `
    <Chart>@content (legend) {Sales}</Chart>
  `,
  // @ts-expect-error
  foreignImports: [adapt(Chart)],
})
export class Dashboard {}
