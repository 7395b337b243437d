import {Component} from '@angular/core';

@Component({
  template: `
    <input #name />
    @for (row of rows; track row) {
      @if (row.open) {
        @if (row.cell; as cell) {
          <b (click)="pick(row, cell)">{{ name.value }}</b>
        }
      }
    }
  `,
})
export class OuterVariables {
  rows: any;
  pick: any;
}
