import {Component} from '@angular/core';

@Component({template: `@let count = 1; <b (click)="count = 2; count++">{{ count }}</b>`})
export class Page {
  count = 0;
}
