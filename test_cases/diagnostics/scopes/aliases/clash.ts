import {NgModule} from '@angular/core';
import {Tip as A} from './a';
import {Tip as B} from './b';

@NgModule({imports: [A, B], exports: [A, B]})
export class Tips {}
