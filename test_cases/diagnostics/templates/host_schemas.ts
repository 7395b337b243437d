import {Directive, NgModule} from '@angular/core';

@Directive({standalone: false, selector: '[x]', host: {'[action]': 'true'}})
export class Acting {}

@NgModule({declarations: [Acting], schemas: []})
export class Actors {}
