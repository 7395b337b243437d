import {Component, NgModule} from '@angular/core';

const MIGRATED = false;

@Component({template: '', standalone: MIGRATED})
export class Page {}

@NgModule({declarations: [Page]})
export class Feature {}
