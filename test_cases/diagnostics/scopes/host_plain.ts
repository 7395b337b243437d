import {Directive} from '@angular/core';

export class Ripple {}

@Directive({selector: '[btn]', hostDirectives: [Ripple]})
export class Button {}
