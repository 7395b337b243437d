import {Component, Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive({selector: '[dial]'})
export class Dial {
  @Input() dial = 0;
  @Output() changed = new EventEmitter<number>();
}

@Component({imports: [Dial], template: `<b [(dial)]="level"></b>`})
export class Page {
  level = 0;
}
