import {Component} from '@angular/core';

@Component({template: '@for (n of [1]; track key) {}'})
export class Page {
  name = '';
  maybe?: string;
  key(item: number) {
    return item;
  }
}
