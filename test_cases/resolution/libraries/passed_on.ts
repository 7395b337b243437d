import {Component} from '@angular/core';
import {FACADE} from 'facade';

@Component({template: '<b [ngClass]="[]"></b>', imports: [FACADE]})
export class Page {}
