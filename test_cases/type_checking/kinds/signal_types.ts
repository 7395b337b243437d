import {Component, Directive, Signal, WritableSignal, computed, input, model} from '@angular/core';
import {signal as cell, linkedSignal} from '@angular/core';
import * as core from '@angular/core';

type Cell = WritableSignal<string>;
type Box<T> = WritableSignal<T>;
type View = Signal<string>;
interface Tracked extends WritableSignal<string> {}
namespace own {
  export interface Signal<T> { (): T }
  export type WritableSignal<T> = core.WritableSignal<T> & {own: true};
}

@Directive({selector: '[text]'})
export class Editor {
  text = model('');
}

@Component({
  imports: [Editor],
  template: `
    {{ aliased }} {{ boxed }} {{ view }} {{ tracked }} {{ fake }} {{ branded }} {{ maybe }}
    {{ derived }} {{ given }} {{ both }} {{ linked }} {{ long }} {{ either }} {{ bounded }}
    {{ aliased.length }} {{ !boxed }} {{ nested.inner }} {{ nested?.inner }} {{ quoted }}
    <i [id]="aliased" [class.on]="!boxed" [title]="flag ? aliased : (view)" lang="{{ boxed }}"></i>
    @if (!aliased) {} @else if (!derived) {}
    @switch (boxed) {}
    @for (each of cells; track each) { <i [(text)]="each"></i> {{ each }} }
    @for (each of [tracked]; track each) { <i [(text)]="each"></i> }
    @for (each of [branded]; track each) { <i [(text)]="each"></i> }
    @for (each of ['a']; track each) { <i [(text)]="each"></i> }
    @let held = boxed; <i [(text)]="held"></i> {{ held }}
    @let loose = $any(boxed); <i [(text)]="loose"></i>
    @if (maybe; as sure) { <i [(text)]="sure"></i> }
  `,
})
export class Signals<S extends Cell> {
  flag = false;
  aliased: Cell = cell('');
  boxed: Box<string> = cell('');
  view: View = cell('');
  tracked: Tracked = cell('');
  fake: own.Signal<string> = cell('');
  branded!: own.WritableSignal<string>;
  maybe?: Cell;
  derived = computed(() => 1);
  given = input('', {transform: (value: number) => `${value}`});
  both = model(1);
  linked = linkedSignal(() => 1);
  long = cell({first: () => new Map<string, Set<Promise<Date>>>(), second: this.flag});
  quoted = cell<"a>'b">("a>'b");
  either!: Cell | WritableSignal<number>;
  bounded!: S;
  nested = {inner: this.aliased};
  cells: Cell[] = [];
}
