import {Component} from '@angular/core';
import Table from './table';

@Component({imports: [Table], template: '@defer {<app-table />}'})
export class Report {}

export const routes = [{component: Table}];
