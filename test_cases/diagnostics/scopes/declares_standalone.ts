import {Component, NgModule} from '@angular/core';

@Component({template: ''})
export class Page {}

@NgModule({declarations: [Page]})
export class Feature {}
