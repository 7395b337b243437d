import {Component, Directive, ElementRef, NgModule, Optional, Pipe} from '@angular/core';
import type {Injector} from '@angular/core';

interface Options {}

@Directive({selector: '[a]'})
export class Primitive {
  constructor(element: ElementRef, @Optional() private readonly name: string) {}
}

@Component({template: ''})
export class Interface {
  constructor(options: Options = {}) {}
}

@Pipe({name: 'p'})
export class TypeOnly {
  constructor(injector: Injector) {}
}

@NgModule()
export class Union {
  constructor({nativeElement}: ElementRef | Options & {nativeElement: unknown}) {}
}
