import {Component, NgModule} from '@angular/core';

@Component({standalone: false, template: `<widget /> <svg><blob /></svg>`})
export class Page {}

@NgModule({declarations: [Page], schemas: []})
export class Pages {}
