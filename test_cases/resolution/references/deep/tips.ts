import {NgModule} from '@angular/core';
import {Tip} from './tip';

@NgModule({declarations: [Tip], exports: [Tip]})
export class Tips {}
