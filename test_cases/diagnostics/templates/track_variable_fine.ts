import {Component} from '@angular/core';

@Component({
  template: `
    <input #field />
    @for (row of rows; track row) {
      @for (cell of row; track cell + i + rows.length; let i = $index) {}
    }
  `,
})
export class Page {
  rows = [[1]];
}
