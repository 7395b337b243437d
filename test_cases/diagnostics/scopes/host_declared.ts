import {Directive} from '@angular/core';

@Directive({selector: '[ripple]', standalone: false})
export class Ripple {}

@Directive({selector: '[btn]', hostDirectives: [{directive: Ripple}]})
export class Button {}
