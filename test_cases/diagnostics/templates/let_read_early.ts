import {Component} from '@angular/core';

@Component({
  template: `
    {{ total }} @defer { {{ total }} }
    @let total = total + 1;
  `,
})
export class Page {
  total = 0;
}
