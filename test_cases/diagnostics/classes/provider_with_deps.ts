import {ElementRef, NgModule} from '@angular/core';

export class Store {
  constructor(element: ElementRef) {}
}

@NgModule({providers: [{provide: 'store', useClass: Store, deps: [ElementRef]}]})
export class Shared {}
