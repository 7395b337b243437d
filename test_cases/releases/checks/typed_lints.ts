import {Component, Directive, Input, model, signal} from '@angular/core';
import {JsonPipe, NgFor, NgIf} from '@angular/common';

@Directive({selector: '[text]'})
export class Editor {
  text = model<unknown>();
  @Input() extra: unknown;
}

@Component({
  imports: [Editor, JsonPipe, NgFor, NgIf],
  template: `
    {{ name ?? 1 }} {{ maybe ?? 1 }} {{ loose ?? 1 }} {{ vague ?? 1 }} {{ (name) ?? 1 }} {{ maybe! ?? 1 }}
    {{ get() ?? 1 }} {{ list[0] ?? 1 }} {{ user.name ?? 1 }} {{ user?.name ?? 1 }} {{ maybe ?? name ?? 1 }}
    {{ name?.length }} {{ maybe?.length }} {{ list?.[0] }} {{ list[0]?.length }} {{ get?.() }} {{ get()?.length }}
    {{ user?.name?.length }} {{ user?.name.length }} {{ (user | json)?.length }} {{ this?.name }}
    {{ users[0]?.name?.length }} {{ name?.at(0) }} {{ other?.name?.length }} {{ user.name?.length }}
    {{ other?.name ?? 1 }} {{ user?.get() ?? 1 }} {{ other?.get()?.length }} {{ param?.length }}
    @if (maybe) { {{ maybe?.length }} <i (click)="maybe?.length; $event?.x"></i> } @else if (name?.length; as n) { {{ n?.toFixed() }} }
    <i *ngIf="name?.length" [id]="name ?? ''" title="{{ name?.length }}"></i>
    <i *ngFor="let each of list ?? []">{{ each?.length }}</i> <ng-template [ngIf]="name?.length" />
    <i [(text)]="user!.name" [extra]="name?.length"></i> <i [(text)]="(user ?? user).name"></i>
    @let size = name?.length; {{ size ?? 1 }} <input #box /> {{ box?.value }}
    @switch (name ?? '') { @case (name?.at(0)) {} } @defer (when name?.length) {}
    @for (each of users ?? []; track each?.name) {} @for (each of users; track each.get) {}
    @for (each of users; track get) {} @for (each of users; track cell) {} @for (each of users; track arrow) {}
    @for (each of [get]; track each) { {{ each }} <i (click)="each"></i> }
    <i (click)="get" (keyup)="user.get" (keydown)="name; arrow; get" (blur)="name ? get : cell" (focus)="user?.get"></i>
    <i (click)="name" (keyup)="(get)" (blur)="other?.get" (focus)="loose"></i>
    {{ get }} {{ user.get }} {{ user?.get }} {{ other?.get }} {{ cell }} {{ !get }} {{ (get) }} {{ applier }}
    <i title="{{ get }}" [id]="get" text="{{ arrow }}"></i> {{ kind }} {{ either }}
    <i [class]="{a: name?.length, b: name ?? 1, c: list?.[0], d: [name?.length], e: get?.()}" [id]="-name?.length"></i>
    <i (click)="get(); name ?? 1" (keyup)="user.get(); name?.at(0)" [id]="name ? name?.length : name ?? 1"></i>
    <i *ngSwitchDefault text></i> <i *ngSwitchDefault [text]="1" (textChange)="1"></i> {{ name?.at(0)?.length }}
    <i i18n>{name, select, a { {{ get }} {{ name?.length }} }}</i>
    <i *ngIf="name; else box; then box" ></i> <i *text></i> <i *unknown text></i>
  `,
})
export class Lints<T extends string> {
  name = '';
  maybe?: string;
  loose: any;
  vague: unknown;
  param!: T;
  list = [''];
  user = {name: '', get: () => ''};
  other?: Lints<T>['user'];
  users = [this.user];
  cell = signal(1);
  arrow = (item: unknown) => item;
  applier = {apply: 1};
  kind = Date;
  either!: (() => 1) | (() => 2);
  get() { return ''; }
}
