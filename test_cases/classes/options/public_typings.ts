import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[shown]', standalone: false})
export class Shown {}

@Directive({selector: '[inner]', standalone: false})
export class Inner {}

@NgModule({})
export class Base {}

@NgModule({declarations: [Inner, Shown], imports: [Base], exports: [Shown]})
export class Tips {}
