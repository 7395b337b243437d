import {Component} from '@angular/core';

@Component({template: '@defer (name chart) {}'})
export class Report {}
