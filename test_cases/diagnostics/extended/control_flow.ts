import {Component} from '@angular/core';

@Component({
  imports: [],
  template: `<b *ngIf="true"></b> <b *ngFor="let item of [1]"></b>`,
})
export class Page {}
