import {NgModule} from '@angular/core';
import {Page} from './page';
import {Icon} from './ui/icon';

@NgModule({declarations: [Page, Icon]})
export class Feature {}
