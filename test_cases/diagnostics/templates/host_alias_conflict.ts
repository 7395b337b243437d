import {Component, Directive, Input} from '@angular/core';

@Directive()
export class Ripple {
  @Input() color = '';
}

@Directive({selector: '[a]', hostDirectives: [{directive: Ripple, inputs: ['color: tint']}]})
export class A {}

@Directive({selector: '[b]', hostDirectives: [{directive: Ripple, inputs: ['color: shade']}]})
export class B {}

@Component({imports: [A, B], template: `<i a b tint="red"></i>`})
export class Page {}
