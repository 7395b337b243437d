import {Component} from '@angular/core';

@Component({
  template: `
    @for (row of rows; track row.id) {}
    @for (row of rows; track key($index, row)) {}
    @for (row of rows; track prefix + row.id) {} @empty { <p id="none"></p> }
    @if (rows) {
      @for (row of rows; track key($index)) {}
    }
  `,
})
export class TrackFunctions {
  rows: any;
  key: any;
  prefix: any;
}
