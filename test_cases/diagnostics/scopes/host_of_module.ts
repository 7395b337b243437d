import {Directive} from '@angular/core';

@Directive({selector: '[ripple]'})
export class Ripple {}

@Directive({selector: '[btn]', standalone: false, hostDirectives: [{directive: Ripple}]})
export class Button {}
