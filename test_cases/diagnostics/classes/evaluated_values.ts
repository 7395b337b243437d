import {Component} from '@angular/core';

const prefix = 'app';
function selectorOf(name: string) {
  return `${prefix}-${name}`;
}

@Component({selector: selectorOf('card'), template: '<b>' + prefix + '</b>'})
export class Card {}
