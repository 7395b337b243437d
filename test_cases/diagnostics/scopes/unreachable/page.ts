import {Component} from '@angular/core';
import {TIPS} from './hidden';

@Component({template: '<b tip></b>', imports: [TIPS]})
export class Page {}
