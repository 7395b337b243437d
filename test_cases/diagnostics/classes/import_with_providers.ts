import {Component, ModuleWithProviders, NgModule} from '@angular/core';

@NgModule()
export class Routing {
  static forRoot(): ModuleWithProviders<Routing> {
    const providers: never[] = [];
    return {ngModule: Routing, providers};
  }
}

@Component({template: '', imports: [Routing.forRoot() as any]})
export class Shell {}

@Component({template: '', imports: [{ngModule: Routing} as any]})
export class Page {}
