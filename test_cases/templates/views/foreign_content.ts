import {Component} from '@angular/core';

export function Widget() {}
export function adapted(component: {}): any {}

@Component({
  template: `
    @if (a) {
      <Widget data-kind="k" [value]="a">
        @content (row; let item, index) { {{ index }}: {{ item }} }
        <b>rest</b>
      </Widget>
    }
  `,
  // @ts-ignore: the field is not public.
  foreignImports: [adapted(Widget)],
})
export class ForeignContent {
  a: any;
}
