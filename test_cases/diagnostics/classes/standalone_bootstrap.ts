import {Component, NgModule} from '@angular/core';

@Component({template: ''})
export class App {}

@NgModule({bootstrap: [App]})
export class Root {}
