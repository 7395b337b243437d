import {Component} from '@angular/core';

@Component({
  template: '@defer (name table) {}',
  // @ts-expect-error
  deferredImports: {chart: []},
})
export class Report {}
