import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive()
export class Toggle<T> {
  @Input() value?: T;
  @Input() open = false;
  @Input() internal = 0;
  @Output() toggled = new EventEmitter<T>();
}

@Component({
  selector: 'menu-box',
  template: '',
  hostDirectives: [{directive: Toggle, inputs: ['value', 'open: expanded'], outputs: ['toggled']}],
})
export class Menu {}

@Component({
  imports: [Menu],
  template: `
    <menu-box [expanded]="true" [value]="1" (toggled)="$event?.toFixed()" />
    <menu-box [expanded]="1" [open]="true" [internal]="1" [value]="1" (toggled)="$event.nope" />
  `,
})
export class HostDirectives {}
