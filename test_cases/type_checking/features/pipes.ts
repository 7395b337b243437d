import {Component, Pipe} from '@angular/core';
import {AsyncPipe, DatePipe, KeyValuePipe, SlicePipe} from '@angular/common';
import {Observable} from 'rxjs';

@Pipe({name: 'repeat'})
export class Repeat {
  transform(value: string, times: number): string[] {
    return [];
  }
}

@Pipe({name: 'first'})
export class First<T> {
  transform(value: T[]): T {
    return value[0];
  }
}

@Pipe({name: 'hollow'})
export class Hollow {}

@Component({
  imports: [Repeat, First, Hollow, AsyncPipe, DatePipe, SlicePipe, KeyValuePipe],
  template: `
    {{ (text | repeat: 2).length }} {{ (stream | async)?.size }} {{ 0 | date: 'short' }}
    {{ 1 | repeat: 2 }} {{ text | repeat: text }} {{ text | repeat }} {{ text | repeat: 1 : 2 }}
    {{ (text | repeat: 2).nope }} {{ text | repeat: 2 | repeat: 2 }} {{ txt | repeat: 1 }}
    {{ (stream | async).size }} {{ text | async }} {{ stream | date }} {{ 1 | slice: 1 }}
    {{ box.size | repeat: 1 }} {{ box | date: box.size }}
    {{ (1 | first).anything }} {{ text | hollow }} {{ (box | keyvalue)[0].value.nope }}
  `,
})
export class Pipes {
  text = '';
  box = {size: 1};
  stream!: Observable<{size: number}>;
}
