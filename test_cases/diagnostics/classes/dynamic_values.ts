import {Component, Directive, NgModule, Pipe} from '@angular/core';

declare const ambient: string;
declare function compute(): string;
let unset!: string;

@Directive({selector: ambient})
export class FromAmbient {}

@Directive({selector: '[a]', exportAs: compute()})
export class FromCall {}

@Component({template: unset})
export class FromUnset {}

@Pipe({name: [ambient].join('')})
export class FromMethod {}

@Component({template: '', imports: [FromCall, compute() as any, 1 as any, compute as any]})
export class Imports {}

@NgModule({declarations: [ambient as any]})
export class Declarations {}

@NgModule({exports: [compute as any]})
export class Exports {}
