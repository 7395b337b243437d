import {Component, NgModule} from '@angular/core';

@Component({selector: '', template: '', standalone: false})
export class Page {}

@NgModule({declarations: [Page]})
export class Shared {}
