import {Component} from '@angular/core';
import {Chart, Money} from './chart';

@Component({imports: [Chart, Money], template: '@defer {<app-chart />} @placeholder {{{ 1 | money }}}'})
export class Report {}
