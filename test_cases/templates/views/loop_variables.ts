import {Component} from '@angular/core';

@Component({
  template: `
    @for (row of rows; track $index; let outer = $index, isLast = $last) {
      @for (cell of row; track cell) {
        {{ outer }} {{ isLast }} {{ $odd }} {{ $index }}
      }
    }
  `,
})
export class LoopVariables {
  rows: any;
}
