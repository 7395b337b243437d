import {Component} from '@angular/core';

@Component({selector: 'tree-parent', template: '<tree-child />', standalone: false})
export class Parent {}
