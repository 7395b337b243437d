import {Directive, Input} from '@angular/core';
import * as shapes from './shapes';

@Directive({selector: '[figure]'})
export class Figure {
  @Input() shape!: shapes.Shape;
}
