import {Directive, Input} from '@angular/core';
import {toWidth} from './sizes';

export type Tone = 'dark' | 'light';

@Directive({selector: '[box]'})
export class Box {
  @Input({transform: toWidth}) width = 0;
  @Input({transform: (value: Tone | null) => value === 'dark'}) dark = false;
  @Input({transform: () => 1}) constant = 1;
}
