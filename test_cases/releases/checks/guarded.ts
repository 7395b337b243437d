import {Component} from '@angular/core';

@Component({template: '{{ maybe ?? 1 }} {{ maybe?.length }} @for (n of [1]; track key(n)) { {{ key(n) }} }'})
export class Page {
  name = '';
  maybe?: string;
  key(item: number) {
    return item;
  }
}
