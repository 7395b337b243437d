import {Component} from '@angular/core';

@Component({selector: 'x-chart', template: ''})
export class Chart {}
