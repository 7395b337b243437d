import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {}

@NgModule({exports: [Tip]})
export class Feature {}
