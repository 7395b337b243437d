import {Component} from '@angular/core';

@Component({
  template: `
    @switch (a) {
      @default { other }
      @case (1) @case (2) { few }
      @case (b) { same }
    }
  `,
})
export class SwitchGroups {
  a: any;
  b: any;
}
