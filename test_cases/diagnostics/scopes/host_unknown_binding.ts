import {Directive, Input} from '@angular/core';

@Directive()
export class Tip {
  @Input('tipText') text = '';
}

@Directive({selector: '[a]', hostDirectives: [{directive: Tip, inputs: ['text']}]})
export class ByField {}

@Directive({selector: '[b]', hostDirectives: [{directive: Tip, outputs: ['tipText']}]})
export class AsOutput {}
