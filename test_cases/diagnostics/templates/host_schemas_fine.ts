import {Directive, NgModule, NO_ERRORS_SCHEMA} from '@angular/core';

@Directive({standalone: false, selector: '[x]', host: {'[action]': 'true'}})
export class Acting {}

@NgModule({declarations: [Acting], schemas: [NO_ERRORS_SCHEMA]})
export class Actors {}
