import {Directive} from '@angular/core';

@Directive()
export class Ripple {}

@Directive({selector: '[btn]', hostDirectives: [Ripple]})
export class Button {}
