import {Component} from '@angular/core';

@Component({template: '{{ name?.length }}'})
export class Page {
  name = '';
  maybe?: string;
  key(item: number) {
    return item;
  }
}
