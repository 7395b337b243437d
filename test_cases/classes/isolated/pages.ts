import {NgModule} from '@angular/core';
import {Widgets} from 'another-target';
import {Badge} from './badge';
import {Page} from './page';

@NgModule({declarations: [Badge, Page], imports: [Widgets]})
export class Pages {}
