import {Component, CUSTOM_ELEMENTS_SCHEMA} from '@angular/core';

@Component({schemas: [CUSTOM_ELEMENTS_SCHEMA], template: `<x-widget [size]="1" />`})
export class Page {}
