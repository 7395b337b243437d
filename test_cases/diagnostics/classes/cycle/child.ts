import {Component} from '@angular/core';
import {Parent} from './parent';

@Component({selector: 'tree-child', template: '', standalone: false})
export class Child {
  constructor(parent: Parent) {}
}
