import {Component} from '@angular/core';
import {Charts} from './charts';

@Component({
  template: '@defer (name late) {}',
  // @ts-ignore
  deferredImports: {late: [Charts]},
})
export class Page {}
