import {Component} from '@angular/core';
import type {Table} from './table';

@Component({selector: 'app-row', template: '', standalone: false})
export class Row {
  table?: Table;
}
