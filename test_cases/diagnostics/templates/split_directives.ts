import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[dial]'})
export class Dial {
  @Input() dial = 0;
}

@Directive({selector: '[dialChange]'})
export class Watcher {
  @Output() dialChange = new EventEmitter<number>();
}

@Component({
  imports: [Dial, Watcher],
  template: `<b [(dial)]="level"></b> <ng-template [(dial)]="level" />`,
})
export class Page {
  level = 0;
}
