import {NgModule} from '@angular/core';

declare const module: {id: string};

@NgModule({id: module.id})
export class Feature {}
