import {Component, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Component({
  template: `
    @let unread = a();
    @let local = a + 1;
    @let piped = a | fmt;
    @let shared = local + piped;
    @if (a) {
      @let inner = a * 2;
      {{ inner }}
    }
    <i (click)="a(shared)"></i>
    <p>@let only = 1;</p>
  `,
  imports: [Format],
})
export class LetStorage {
  a: any;
}
