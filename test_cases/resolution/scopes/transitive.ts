import {Component, Directive, NgModule} from '@angular/core';

@Directive({selector: '[x]', standalone: false})
export class Shown {}

@Directive({selector: '[x]'})
export class Kept {}

@NgModule({declarations: [Shown], imports: [Kept], exports: [Shown]})
export class Inner {}

@NgModule({exports: [Inner]})
export class Outer {}

@Component({template: '<b x></b>', imports: [Outer]})
export class Page {}
