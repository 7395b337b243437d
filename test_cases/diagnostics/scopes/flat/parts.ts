import {Directive, NgModule} from '@angular/core';

@Directive()
export class Ripple {}

@Directive({selector: '[btn]', standalone: false, hostDirectives: [Ripple]})
export class Button {}

@Directive({selector: '[inner]', standalone: false})
export class Inner {}

@NgModule({declarations: [Button, Inner], exports: [Button]})
export class Buttons {}
