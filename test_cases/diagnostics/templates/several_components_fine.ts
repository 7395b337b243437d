import {Component, Directive} from '@angular/core';

@Component({selector: 'x-box', template: ''})
export class Box {}

@Directive({selector: '[wide]'})
export class Wide {}

@Component({imports: [Box, Wide], template: `<x-box wide />`})
export class Page {}
