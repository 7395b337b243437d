import {Component, Directive, ModuleWithProviders, NgModule, forwardRef} from '@angular/core';

@Directive({selector: '[tip]', standalone: false})
export class Tip {}

@NgModule({declarations: [Tip], exports: [Tip]})
export class Tips {
  static forRoot(delay: number): ModuleWithProviders<Tips> {
    const providers = [{provide: 'delay', useValue: delay}];
    return {ngModule: Tips, providers};
  }
}

@NgModule({declarations: [forwardRef(() => Page)], imports: [Tips.forRoot(100)]})
export class Feature {}

@Component({template: '<b tip></b>', standalone: false})
export class Page {}
