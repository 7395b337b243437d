import {Component} from '@angular/core';

@Component({template: `@let count = 1; <b (click)="this.count = 2; this.count++">{{ count }}</b>`})
export class Page {
  count = 0;
}
