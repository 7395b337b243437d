import {Component} from '@angular/core';

@Component({
  template: `
    <input #field />
    @for (row of rows; track row) {
      @for (cell of row; track row.length + field.value + $count; let i = $index) {}
    }
  `,
})
export class Page {
  rows = [[1]];
}
