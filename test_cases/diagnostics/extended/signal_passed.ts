import {Component, Directive, input, signal, Signal, WritableSignal} from '@angular/core';

interface Counter extends Signal<number> {}

@Directive({selector: '[source]'})
export class Source {
  source = input<unknown>();
}

@Component({
  imports: [Source],
  template: `
    <b [source]="count"></b> {{ maybe }} {{ either }} {{ subtype }} {{ list }} {{ unknown }} {{ item }}
    @if (maybe; as found) { {{ found }} }
  `,
})
export class Page<T> {
  count = signal(0);
  maybe?: Signal<number>;
  either!: Signal<number> | WritableSignal<string>;
  subtype!: Counter;
  list = [signal(0)];
  unknown: unknown;
  item!: T;
}
