import {Component, Directive, Input} from '@angular/core';
import {CommonModule} from '@angular/common';

export interface Loaded<T> {
  data: T;
}

@Directive({selector: '[ifLoaded]'})
export class IfLoaded<T> {
  @Input() ifLoaded!: Loaded<T> | 'loading';
  static ngTemplateGuard_ifLoaded<T>(
    directive: IfLoaded<T>,
    state: Loaded<T> | 'loading',
  ): state is Loaded<T> {
    return true;
  }
}

@Directive({selector: '[untyped]'})
export class Untyped {}

@Component({
  imports: [CommonModule, IfLoaded, Untyped],
  template: `
    <b *ngIf="maybe" (click)="maybe.length" (keyup)="$event.key + maybe.length">{{ maybe.nope }}</b>
    <b *ngIf="maybe as text; else other">{{ text.length }} {{ text.nope }}</b>
    <b *ngIf="maybe || list as either">{{ either.anything }}</b>
    <b *ngIf="!maybe || maybe.length; then 1">{{ maybe.length }}</b>
    <b *ngIf="mayb; let value = nope"></b>
    <ng-template #other [ngIf]="maybe" let-text>{{ maybe.length }} {{ text.nope }}</ng-template>
    <b *ngFor="let item of list; index as i; let odd = od; trackBy: byName">{{ item.nope }} {{ i.nope }}</b>
    <b *ngFor="let item of 1">{{ item.anything }}</b>
    <b *ngFor="let row of grid"><i *ngFor="let cell of row" (click)="$event.x + cell.nope"></i></b>
    <ng-template ngFor [ngForOf]="list" let-item let-n="cont">{{ item.id }}</ng-template>
    <b *ifLoaded="state" (click)="$event.x + state.data">{{ state.data.nope }}</b>
    <b *untyped="let value">{{ value.anything }}</b>
    <b [ngSwitch]="maybe"><i *ngSwitchCase="mayb"></i></b>
    <ng-container *ngTemplateOutlet="maybe; context: {a: b}" />
  `,
})
export class Guards {
  maybe: string | null = null;
  list = [{id: 1}];
  grid = [[1]];
  state!: Loaded<number> | 'loading';
  byName(index: number, item: {name: string}) {}
}
