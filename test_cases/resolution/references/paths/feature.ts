import {NgModule} from '@angular/core';
import {TIPS} from '@ui/tips';
import {Page} from './page';

@NgModule({declarations: [Page, TIPS]})
export class Feature {}
