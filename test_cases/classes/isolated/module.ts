import {NgModule} from '@angular/core';
import {App, FEATURES, Routing} from 'another-target';

@NgModule({imports: [Routing.forRoot(), ...FEATURES], exports: FEATURES, bootstrap: [App]})
export class Root {}
