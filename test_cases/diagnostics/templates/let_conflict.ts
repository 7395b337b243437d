import {Component} from '@angular/core';

@Component({
  template: `
    <b #name></b> @let name = 1; {{ name }}
    @for (item of [1]; track item) { @let item = 2; {{ item }} }
  `,
})
export class Page {}
