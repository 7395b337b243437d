import {NgModule} from '@angular/core';

@NgModule()
export class Core {}

@NgModule({exports: [Core]})
export class Feature {}
