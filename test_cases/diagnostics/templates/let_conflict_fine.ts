import {Component} from '@angular/core';

@Component({
  template: `
    <b #name></b> @if (true) { @let name = 1; {{ name }} }
    @for (item of [1]; track item) { @if (true) { @let item = 2; {{ item }} } }
  `,
})
export class Page {}
