import {Component, Directive} from '@angular/core';

@Directive({selector: '[repeat]'})
export class Repeat {}

@Component({imports: [], template: `<b *repeat="let item"></b>`})
export class Page {}
