import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@NgModule({declarations: [Tip]})
export class First {}

@NgModule({declarations: [Tip]})
export class Second {}
