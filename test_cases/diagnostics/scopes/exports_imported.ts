import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {}

@NgModule({imports: [Tip], exports: [Tip]})
export class Tips {}

@NgModule({imports: [Tips], exports: [Tip]})
export class Feature {}
