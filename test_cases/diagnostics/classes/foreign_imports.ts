import {Component} from '@angular/core';

declare const adapt: any;
declare const Chart: any;

@Component({
  template: '',
  // @ts-expect-error
  foreignImports: [Chart, adapt.react(Chart), adapt(), adapt(Chart.inner)],
})
export class Dashboard {}
