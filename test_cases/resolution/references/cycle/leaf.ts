import {Component} from '@angular/core';

@Component({selector: 'app-leaf', template: '<app-tree />', standalone: false})
export class Leaf {}
