import {Component} from '@angular/core';

@Component({
  template: `
    <td [colspan]="2" role2="{{ name }}"></td>
    <label [fro]="name" [(model)]="name" [class]="name" [style]="name"></label>
    <ng-container [id]="name"></ng-container>
  `,
})
export class Page {
  name = '';
}
