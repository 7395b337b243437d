import {Component, Pipe} from '@angular/core';

@Pipe({name: 'same'})
export class Same {
  transform(value: any) {
    return value;
  }
}

@Component({
  imports: [Same],
  template: `
    <input #box [value]="rows | same" [title]="() => box.value" />
    <ng-template>{{ box.value | same | same }}</ng-template>
    {rows.length, plural, other {{{ rows | same }}}}
    @for (row of rows | same; track row; let i = $index) {
      <b (click)="rows[i] = 1"></b>
    }
  `,
})
export class LoopNumbers {
  rows: any;
}
