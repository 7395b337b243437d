import {Component} from '@angular/core';

@Component({
  template: '@defer (name chart) {}',
  // @ts-expect-error
  deferredImports: {chart: []},
})
export class Report {}
