import {Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@NgModule({declarations: [Tip]})
export class Tips {}

export const end = true;
