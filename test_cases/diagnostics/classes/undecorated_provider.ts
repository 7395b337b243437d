import {Component, ElementRef, NgModule} from '@angular/core';

export class Store {
  constructor(element: ElementRef) {}
}
const shared = [Store];

@Component({template: '', providers: [[Store]], viewProviders: shared})
export class Card {}

@NgModule({providers: [{provide: 'store', useClass: Store}]})
export class Shared {}
