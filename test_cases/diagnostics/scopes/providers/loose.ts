import {NgModule} from '@angular/core';
import {Library} from './library';

@NgModule({imports: [Library.loose()]})
export class Feature {}
