import {NgModule} from '@angular/core';
import {Tip as A} from './a';
import {Tip as B} from './b';

export {B};

@NgModule({imports: [A, B], exports: [A, B]})
export class Tips {}
