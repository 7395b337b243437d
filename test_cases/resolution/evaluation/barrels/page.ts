import {Component} from '@angular/core';
import {hints as all} from './index';

@Component({template: '<b tip></b>', imports: [all.HINTS]})
export class Page {}
