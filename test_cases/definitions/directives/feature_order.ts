import {Directive, EventEmitter, forwardRef, Input, Output} from '@angular/core';

@Directive()
export class Control {}

@Directive({
  selector: '[toggle]',
  providers: [{provide: Control, useExisting: forwardRef(() => Toggle)}],
  hostDirectives: [{directive: forwardRef(() => Ripple), inputs: ['color: rippleColor'], outputs: ['faded']}],
})
export class Toggle extends Control {
  ngOnChanges() {}
}

@Directive()
export class Ripple {
  @Input() color = '';
  @Output() faded = new EventEmitter<void>();
}
