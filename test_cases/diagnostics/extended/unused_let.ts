import {Component} from '@angular/core';

@Component({template: `@let size = 1; @if (true) { <b (click)="this.size"></b> }`})
export class Page {
  size = 0;
}
