import {Component, NgModule, NO_ERRORS_SCHEMA} from '@angular/core';

@Component({standalone: false, template: `<widget /> <svg><blob /></svg>`})
export class Page {}

@NgModule({declarations: [Page], schemas: [NO_ERRORS_SCHEMA]})
export class Pages {}
