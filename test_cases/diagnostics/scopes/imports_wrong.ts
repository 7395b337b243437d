import {NgModule, forwardRef} from '@angular/core';

export class Helper {}

@NgModule({imports: [Helper]})
export class Broken {}

@NgModule({imports: [Broken]})
export class Feature {}

@NgModule({imports: [forwardRef(() => Second)]})
export class First {}

@NgModule({imports: [First]})
export class Second {}
