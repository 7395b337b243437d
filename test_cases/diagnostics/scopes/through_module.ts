import {Component, Directive, NgModule} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@NgModule({declarations: [Tip], exports: [Tip]})
export class Tips {}

@Component({template: '<b tip></b>', imports: [Tips]})
export class Page {}
