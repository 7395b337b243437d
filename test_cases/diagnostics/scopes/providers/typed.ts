import {NgModule} from '@angular/core';
import {Library} from './library';

@NgModule({imports: [Library.forRoot()]})
export class Feature {}
