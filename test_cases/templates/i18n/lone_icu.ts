import {Component} from '@angular/core';

@Component({
  template: `
    {a, select, yes {on} other {off {{ b }}}}
  `,
})
export class LoneIcu {
  a: any;
  b: any;
}
