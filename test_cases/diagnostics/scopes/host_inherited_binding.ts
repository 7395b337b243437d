import {Directive, Input} from '@angular/core';

@Directive()
export class Base {
  @Input('tipText') text = '';
}

@Directive()
export class Tip extends Base {}

@Directive({selector: '[a]', hostDirectives: [{directive: Tip, inputs: ['tipText: help']}]})
export class Host {}
