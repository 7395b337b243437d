import {Directive, input} from '@angular/core';

@Directive()
export class Tip {
  text = input.required<string>({alias: 'tip'});
}

@Directive({selector: '[a]', hostDirectives: [{directive: Tip, inputs: ['tip: help']}]})
export class Host {}
