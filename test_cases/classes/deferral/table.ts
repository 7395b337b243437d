import {Component} from '@angular/core';

@Component({selector: 'app-table', template: ''})
export default class Table {}
