import {Component} from '@angular/core';

@Component({template: '<ui-icon />', standalone: false})
export class Page {}
