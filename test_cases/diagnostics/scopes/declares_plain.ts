import {NgModule} from '@angular/core';

export class Helper {}

@NgModule({declarations: [Helper]})
export class Feature {}
