import {Component, NgModule} from '@angular/core';

@Component({template: '', standalone: false})
export class App {}

@NgModule({declarations: [App], bootstrap: [App]})
export class Root {}
