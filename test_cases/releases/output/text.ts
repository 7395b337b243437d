import {Component} from '@angular/core';

@Component({template: '<a data-title="{{ n }}" (click)="n = n--1">me@content.example</a>'})
export class Plain {
  n = 0;
}
