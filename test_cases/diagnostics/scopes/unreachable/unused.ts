import {Component} from '@angular/core';
import {TIPS} from './hidden';

@Component({template: '<b></b>', imports: [TIPS]})
export class Page {}
