import {Component, NgModule} from '@angular/core';

@NgModule({providers: [{provide: 'name', useValue: 1}]})
export class Services {}

@NgModule()
export class Nothing {}

@Component({selector: 'app-inner', template: '', imports: [Services]})
export class Inner {}

@Component({template: '<app-inner />', imports: [Inner]})
export class Providing {}

@Component({template: '', imports: [Nothing]})
export class Plain {}

@NgModule({imports: [Plain, Providing]})
export class Feature {}
