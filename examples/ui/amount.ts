import {Pipe, type PipeTransform} from '@angular/core';
import {format} from '../money/money';

@Pipe({name: 'amount'})
export class AmountPipe implements PipeTransform {
  transform(cents: number): string {
    return format(cents);
  }
}
