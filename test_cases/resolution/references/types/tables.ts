import {NgModule} from '@angular/core';
import {Row} from './row';
import {Table} from './table';

@NgModule({declarations: [Table, Row]})
export class Tables {}
