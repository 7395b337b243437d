import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[relay]'})
export class Relay {
  @Input() @Output() sent: EventEmitter<string> | null = null;
}

@Component({
  imports: [Relay],
  template: `
    <b relay [sent]="emitter" (sent)="$event.length"></b>
    <b relay (sent)="$event"></b>
    @switch (shape?.kind) {
      @case (undefined) {}
      @default {
        <b (click)="shape.kind">{{ shape.kind }}</b>
      }
    }
    @let none = [];
    {{ none[0].name }}
    @switch (!shape) {
      @case (false) {
        <b (click)="shape.kind"></b>
      }
    }
  `,
})
export class OwnNarrowing {
  emitter = new EventEmitter<string>();
  shape?: {kind: 'round'} | {kind: 'square'};
}
