import {Injectable, NgModule} from '@angular/core';

@Injectable()
export class Store {}

@NgModule({providers: [Store], exports: [Store]})
export class Feature {}
