import {Component} from '@angular/core';

@Component({
  template: `
    <td [attr.colspan]="2" title="{{ name }}"></td>
    <label [for]="name" [(title)]="name" [class]="name" [style]="name"></label>
    <b [id]="name"></b>
  `,
})
export class Page {
  name = '';
}
