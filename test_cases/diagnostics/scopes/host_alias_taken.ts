import {Directive, Input} from '@angular/core';

@Directive()
export class Tip {
  @Input() text = '';
  @Input() title = '';
}

@Directive({selector: '[a]', hostDirectives: [{directive: Tip, inputs: ['text: title']}]})
export class Host {}
