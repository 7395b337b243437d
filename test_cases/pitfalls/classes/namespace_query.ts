import {Directive, ContentChildren} from '@angular/core';
import * as library from './library';

@Directive()
export class Table {
  @ContentChildren(library.Row) rows: unknown;
}
