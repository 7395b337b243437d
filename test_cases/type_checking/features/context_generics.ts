import {Component} from '@angular/core';

@Component({template: `{{ item.id }} {{ item.nope }} {{ items.nope }}`})
export class ContextGenerics<T extends {id: number}> {
  item!: T;
  items: T[] = [];
}
