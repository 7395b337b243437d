import {Component} from '@angular/core';

@Component({selector: 'x-box', template: ''})
export class Box {}

@Component({selector: '[wide]', template: ''})
export class Wide {}

@Component({imports: [Box, Wide], template: `<x-box wide />`})
export class Page {}
