import {NgModule} from '@angular/core';
import {Page} from './page';
import Hint from './tip';

@NgModule({declarations: [Page, Hint]})
export class Feature {}
