import {Directive, input} from '@angular/core';

@Directive()
export class Tip {
  text = input.required<string>();
}

@Directive({selector: '[a]', hostDirectives: [Tip]})
export class Host {}
