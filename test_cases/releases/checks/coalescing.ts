import {Component} from '@angular/core';

@Component({template: '{{ name ?? 1 }}'})
export class Page {
  name = '';
  maybe?: string;
  key(item: number) {
    return item;
  }
}
