import {Directive, EventEmitter, Input, Output} from '@angular/core';

@Directive()
export class Tip {
  @Input() text = '';
  @Output() shown = new EventEmitter<void>();
}

@Directive({selector: '[a]', hostDirectives: [{directive: Tip, inputs: ['text: shown']}]})
export class Host {}
