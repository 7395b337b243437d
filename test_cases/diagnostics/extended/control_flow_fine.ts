import {Component} from '@angular/core';
import {NgFor, NgIf} from '@angular/common';

@Component({
  imports: [NgIf, NgFor],
  template: `<b *ngIf="true"></b> <b *ngFor="let item of [1]"></b>`,
})
export class Page {}
