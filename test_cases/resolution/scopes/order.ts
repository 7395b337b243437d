import {Component, Directive, NgModule, Pipe} from '@angular/core';

@Pipe({name: 'same'})
export class Same {
  transform(value: unknown) { return value; }
}

@Directive({selector: '[x]'})
export class Imported {}

@Directive({selector: '[x]', standalone: false})
export class Declared {}

@Component({template: '<b x>{{1 | same}}</b>', standalone: false})
export class Page {}

@NgModule({declarations: [Page, Declared], imports: [Same, Imported]})
export class Feature {}
