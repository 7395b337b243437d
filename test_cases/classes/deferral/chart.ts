import {Component, Pipe} from '@angular/core';

@Component({selector: 'app-chart', template: ''})
export class Chart {}

@Pipe({name: 'money'})
export class Money {
  transform(value: number) {
    return value;
  }
}
