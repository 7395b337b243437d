import {NgModule} from '@angular/core';

@NgModule({id: 'feature'})
export class Feature {}
