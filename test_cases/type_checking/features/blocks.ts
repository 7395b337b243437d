import {Component} from '@angular/core';

type Shape = {kind: 'circle'; radius: number} | {kind: 'square'; side: number} | {kind: 'dot'};

@Component({
  template: `
    @if (maybe) { {{ maybe.length }} <b (click)="maybe.length" (keyup)="take(maybe, $event)"></b> }
    @else { {{ maybe.length }} <b (click)="take(maybe, $event)"></b> }
    @if (find(); as found) { {{ found.length }} {{ found.nope }} <b (click)="take(found, $event)"></b> }
    @if (!maybe) {} @else if (maybe.length; as size) { {{ size.nope }} }
    @if (shape.kind === 'circle') { {{ shape.radius }} {{ shape.side }} }
    @else if (shape.kind === 'square') { <b (click)="shape.side" (keyup)="$event.x + shape.radius"></b> }
    @else if (shape.kind === 'circle') {} @else { {{ shape.side }} }
    @if (find) { {{ find() }} } @if (promise) {} @if (maybe && find) {} @if (mayb) {}
    @let callback = find;
    @if (callback) {} @if (callback) { <b (click)="find()"></b> } @if (callback) { {{ callback() }} }
    @switch (shape.kind) {
      @case ('circle') { {{ shape.radius }} <b (click)="$event.x + shape.radius + shape.side"></b> }
      @case ('oval') { {{ shap }} }
      @default { {{ shape.side }} <b (click)="$event.x + shape.radius"></b> }
    }
    @switch (shape.kind) { @case ('circle') @case ('square') { {{ shape.side }} } @default never(shape); }
    @switch (mode) { @case (1) {} @case (2) {} @default never; }
    @switch (mode) { @case (1) {} @default never; }
    @switch (true) { @case (maybe !== null) { {{ maybe.length }} } @case (1) {} }
    @for (item of list; track item.id; let i = $index, last = $last) {
      {{ item.id + i + $count }} {{ item.nope }} {{ last.nope }} {{ $first * 1 }} <b (click)="item.id = ''"></b>
    } @empty { {{ item }} }
    @for (item of mode; track item) {} @for (item of maybeList; track item.nope) {}
    @for (item of shape.kind.length; track trackBy($index)) {} @for (item of lst; track $index) {}
    {{ take(total) }}
    @let label = maybe ?? 'none';
    @let total = label.length + labl;
    @let present = maybe;
    @if (present) { <b (click)="take(present, $event); late.nope"></b> {{ late.nope }} }
    @let late = 1;
    @defer (when mayb; prefetch when find) { {{ a }} } @placeholder { {{ b }} } @loading { {{ c }} } @error { {{ d }} }
    @defer (on viewport({rootMargin: 1})) {} @placeholder { <b></b> }
    <ng-content>{{ e }}</ng-content>
    <b i18n>{mod, plural, =1 {{{ f }}} other {<i>{{ mode }}</i>}}</b>
  `,
})
export class Blocks {
  maybe: string | null = null;
  shape!: Shape;
  mode: 1 | 2 = 1;
  list = [{id: 1}];
  maybeList?: number[];
  promise = Promise.resolve();
  find(): string | undefined {
    return undefined;
  }
  take(text: string, event?: Event) {}
  trackBy(id: string) {}
}
