import {Component, Injectable, NgModule} from '@angular/core';

@Injectable()
export class Store {}

@NgModule()
export class Empty {}

@Component({template: '', imports: [Empty], providers: [Store]})
export class Page {}
