import {Component} from '@angular/core';

@Component({
  template: '@defer {}',
  // @ts-expect-error
  deferredImports: {chart: []},
})
export class Report {}
