import {Component} from '@angular/core';

@Component({template: '{{ key }}'})
export class Page {
  name = '';
  maybe?: string;
  key(item: number) {
    return item;
  }
}
