import {Component, Directive, EventEmitter, Output, output} from '@angular/core';
import {Subject} from 'rxjs';

@Directive({selector: '[source]'})
export class Source {
  @Output() counted = new EventEmitter<number>();
  @Output('renamed') streamed = new Subject<string>();
  @Output() maybe?: EventEmitter<void>;
  @Output() broken = 1;
  @Output() private hidden = new EventEmitter<number>();
  click = output<boolean>();
}

@Component({
  imports: [Source],
  template: `
    <i source (counted)="count = $event" (renamed)="text = $event" (hidden)="count = $event"></i>
    <i source (counted)="text = $event" (renamed)="take($event)" (click)="$event.nope"></i>
    <i source (maybe)="take(1)" (broken)="take(1)"></i>
    <i source (broken)="take($event)"></i>
    <b (click)="take($event.clientX)" (keydown)="$event.key" (custom)="$event.type"></b>
    <b (click)="$event.key" (keydown.enter)="$event.key" (custom)="$event.detail"></b>
    <b (window:resize)="$event.nope" (document:keyup)="take($event.key)" (body:click)="$event.key"></b>
    <input (input)="text = $event.target.value" (blur)="$event.target.nope" />
    <textarea (input)="text = $event.target.value"></textarea>
    <video (encrypted)="$event.initDataType" (play)="$event.nope"></video>
    <svg><circle (click)="$event.nope" /></svg>
    <b (click)="count = text; take(text); txt = 1" (keyup)="fixed = 2" (keydown)="count += 1; text++"></b>
    <b (click)="maybe = 1" [title]="maybe.toFixed()" (keyup)="maybe = 1; maybe.toFixed()"></b>
    <b (click)="fail()" (keyup)="assert(maybe); maybe.toFixed()">{{ maybe.toFixed() }}</b>
    <b (click)="list[0] = text" (keyup)="box.size = text" (keydown)="box.siz ??= 1"></b>
    <b (animate.enter)="$event.animationComplete()" (animate.leave)="$event.nope"></b>
    <b (@fade.done)="take($event.totalTime)" (@fade.start)="$event.nope"></b>
    <ng-template source (counted)="text = $event" (other)="txt" />
  `,
})
export class Listeners {
  text = '';
  count = 0;
  maybe: number | null = null;
  list = [1];
  box = {size: 1};
  readonly fixed = 1;
  take(value: number) {}
  fail(): never {
    throw new Error();
  }
  assert(value: unknown): asserts value {}
}
