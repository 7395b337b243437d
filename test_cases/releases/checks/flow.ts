import {Component, Directive, Input, Output} from '@angular/core';
import {NgIf} from '@angular/common';

type Nothing = never;
export class Guard {
  must(value: unknown): asserts value {}
}

@Directive({selector: '[sink]', exportAs: 'sink'})
export class Sink extends Guard {
  @Input() sink: unknown;
  @Output() none = {subscribe() {}};
  @Output() count = {subscribe(size: number) {}};
  @Output() two = {subscribe(next: () => void, other: string) {}};
  @Output() bare = {subscribe(next: () => void) {}};
  @Output() odd = {subscribe(next: {id: number}) {}};
  @Output() absent = {};
}

@Component({
  imports: [NgIf, Sink],
  host: {'[id]': 'must(h)', '[title]': 'h.length + a.length', '(click)': 'h.length'},
  template: `
    <i [title]="must(a)" [id]="a.length" (click)="a.length"></i> {{ a.length }}
    {{ b.length }} {{ must(b) }} <i [title]="(must(b))" [sink]="must(b)"></i> {{ b.length }}
    <i [title]="typed.must(c)"></i> {{ 1 }}{{ 2 }} @if (true) { {{ c.length }} }
    <i [title]="untyped.must(d)" (click)="untyped.must(d)"></i> {{ d.length }}
    <i sink #sink="sink" [title]="sink.must(d)"></i> {{ d.length }}
    @if (!e) { <i [title]="fail()"></i> } {{ e.length }}
    @if (flag) { <i [title]="must(f)"></i> } {{ f.length }}
    @if (flag) { <i [title]="must(f)"></i> } @else { <i [id]="this.must(f)"></i> } {{ f.length }}
    <ng-template><i [title]="must(g)"></i></ng-template> {{ g.length }}
    @for (n of [1]; track must(i)) { <i [title]="must(i)"></i> {{ i.length }} } {{ i.length }}
    <i (click)="must(j); j.length" (keyup)="must(j)" (keydown)="j.length"></i> {{ j.length }}
    @let copy = j; <i (click)="copy.length"></i> <i [id]="must(copy)" (click)="copy.length"></i>
    @switch (flag) { @case (true) { <i [id]="must(k)"></i> } @default { <i [id]="fail()"></i> } }
    {{ k.length }}
    <i sink (none)="fail()" (count)="1" (two)="1" (bare)="1" (odd)="1" (absent)="1"></i>
    <i sink (none)="$event" (count)="$event" (two)="$event" (bare)="$event" (odd)="$event"></i>
  `,
})
export class Effects extends Guard {
  a?: string; b?: string; c?: string; d?: string; e?: string; f?: string; g?: string;
  h?: string; i?: string; j?: string; k?: string;
  flag = false;
  typed: Guard = new Guard();
  untyped = new Guard();
  fail(): Nothing { throw 0; }
}

@Component({
  imports: [NgIf],
  template: `
    @if (v) { @if (false) { {{ v.length }} <i (click)="v.length" (keyup)="v.length + $event.key"></i> } }
    @if (false) { @if (v) { {{ v.length }} <i (click)="v.length"></i> } }
    @if (v) { @if (true) {} @else { <i (click)="v.length"></i> } }
    <b *ngIf="v"><b *ngIf="false"><i (click)="v.length">{{ v.length }}</i></b></b>
    @if (v && false) { <i (click)="v.length">{{ v.length }}</i> }
    @if ([]; as x) { {{ x.length }} } @if (([]); as x) { {{ x }} } @if (null; as x) { {{ x.a }} }
    @let empty = ([]); {{ empty.length }} @let none = null; {{ none.a }} @let unset = (undefined); {{ unset.a }}
    @if (undefined; as x) { <i (click)="x.a"></i> }
    @if (run) { <i (click)="1"></i> } @if (run; as go) { @if (go) { <i (click)="1"></i> } @if (go) {} }
    @if (v) { <i (click)="v = undefined" (keyup)="v.length"></i> {{ v.length }} }
    @switch (true) { @case (v !== undefined) { <i (click)="v.length">{{ v.length }}</i> } }
    @switch (typeof u) { @case ('string') { <i (click)="u.length"></i> } @default { <i (click)="u.toFixed()"></i> } }
    @switch (shape?.kind) { @case ('a') { <i (click)="shape.a">{{ shape.a }}</i> } }
    @switch (v || 'a') { @case ('b') { <i (click)="v.length"></i> } }
    <b *ngIf="v || u as w">{{ w.nope }} <i (click)="w.nope"></i></b>
    @if (shape?.kind === 'a') { {{ shape.a }} } @if (v?.length) { {{ v.length }} } @if (v?.at(0)) { {{ v.length }} }
    {{ shape?.kind.length }} {{ v?.at(0).length }} {{ v?.[0].length }} {{ v?.nope }} {{ v?.nope() }}
    @if (nope; as x) { <i (click)="1"></i> } <b *ngIf="nope"><i (click)="1"></i></b>
    @for (n of size(); track n) {} @for (n of u || 1; track n) {} @for (n of shape.kind; track n.nope) {}
    @defer (when run) {} {{ take({id: 'a', other: 1}) }} {{ take({id: 1, other: 1}) }} {{ take({}) }}
    {{ secret }} {{ this.secret }} {{ self.secret }} {{ takeAll([{}, v]) }} {{ take(self) }} {{ take((self)) }}
  `,
})
export class Guards {
  v?: string;
  u: string | number = 1;
  shape?: {kind: 'a'; a: 1} | {kind: 'b'};
  self = this as Guards;
  private secret = 1;
  run() {}
  size() { return 1; }
  take(value: {id: number}) {}
  takeAll(value: {id: number}[]) {}
}
