import {
  Component,
  computed,
  Directive,
  input,
  model,
  numberAttribute,
  signal,
  Signal,
} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {
  tip = input('');
}

@Component({
  imports: [Tip],
  template: `
    {{ count() }} {{ !box.flag() }} {{ this.label() }} {{ label().length }} {{ size() }}
    <b [title]="label()" [class.on]="!derived()" [attr.x]="box.flag() ? (count()) : size()!"></b>
    <b tip="a {{ label() }}" id="{{ parsed() }}"></b>
    @let alias = count; {{ alias() }}
    @for (each of [count]; track $index) { <b [id]="each()"></b> }
    @if (!box.flag()) {} @else if (!derived()) {}
    @switch (count()) {}
    @if (maybe) { {{ maybe() }} }
  `,
})
export class Page {
  count = signal(0);
  label = input('');
  parsed = input(0, {transform: numberAttribute});
  size = model(0);
  derived = computed(() => ({run: (a: '>') => 1}));
  box = {flag: signal(true)};
  maybe?: Signal<number>;
}
