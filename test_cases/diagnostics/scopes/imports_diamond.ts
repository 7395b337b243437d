import {NgModule} from '@angular/core';

@NgModule()
export class Core {}

@NgModule({imports: [Core]})
export class Left {}

@NgModule({imports: [Core, Left]})
export class Feature {}
