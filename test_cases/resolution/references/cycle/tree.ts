import {Component} from '@angular/core';

@Component({selector: 'app-tree', template: '<app-leaf />', standalone: false})
export class Tree {}
