import {Component, forwardRef, Pipe} from '@angular/core';

@Component({selector: 'price-tag', imports: [forwardRef(() => Cents)], template: '{{ 250 | cents }}'})
export class PriceTag {}

@Pipe({name: 'cents'})
export class Cents {
  transform(value: number) {
    return value / 100;
  }
}
