import {NgModule} from '@angular/core';
import {NgClass} from '@angular/common';

@NgModule({declarations: [NgClass]})
export class Shared {}
