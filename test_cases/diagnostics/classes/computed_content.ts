import {Component} from '@angular/core';

const TEMPLATE = '<p>\n  @content (legend) {}</p>';

@Component({template: TEMPLATE})
export class Dashboard {}
