import {Directive, NgModule} from '@angular/core';

@Directive({selector: ''})
export class Empty {}

@Directive({standalone: false})
export class Base {}

@NgModule({declarations: [Base]})
export class Shared {}
