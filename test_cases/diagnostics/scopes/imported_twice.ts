import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]'})
export class Tip {}

@NgModule({imports: [Tip]})
export class First {}

@NgModule({imports: [Tip]})
export class Second {}
