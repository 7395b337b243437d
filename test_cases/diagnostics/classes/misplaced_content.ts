import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: `
    <p>@content (legend) {}</p>
    <Chart>@if (true) {@content (legend) {}}</Chart>
  `,
  // @ts-expect-error
  foreignImports: [adapt(Chart)],
})
export class Dashboard {}
