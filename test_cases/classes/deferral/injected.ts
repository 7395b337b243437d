import {Component} from '@angular/core';
import {Chart as Plot} from './chart';

@Component({imports: [Plot], template: '@defer {<app-chart />}'})
export class Legend {
  constructor(plot: Plot) {}
}
