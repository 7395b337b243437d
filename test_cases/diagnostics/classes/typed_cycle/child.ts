import {Component} from '@angular/core';
import type {Parent} from './parent';

@Component({selector: 'tree-child', template: '', standalone: false})
export class Child {
  parent?: Parent;
}
