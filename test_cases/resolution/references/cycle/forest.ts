import {NgModule} from '@angular/core';
import {Leaf} from './leaf';
import {Tree} from './tree';

@NgModule({declarations: [Tree, Leaf]})
export class Forest {}
