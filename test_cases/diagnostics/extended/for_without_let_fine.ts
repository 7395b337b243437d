import {Component} from '@angular/core';
import {NgFor} from '@angular/common';

@Component({imports: [NgFor], template: `<b *ngFor="let item of [1]"></b>`})
export class Page {
  item = 0;
}
