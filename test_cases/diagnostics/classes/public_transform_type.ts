import {Directive, Input} from '@angular/core';

export interface Size {}

@Directive()
export class Box {
  @Input({transform: (value: Size | Date | null) => 1}) size = 0;
}
