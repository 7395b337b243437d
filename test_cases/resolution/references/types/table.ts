import {Component} from '@angular/core';

@Component({selector: 'app-table', template: '<app-row />', standalone: false})
export class Table {}
