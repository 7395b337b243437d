import {Directive, Input} from '@angular/core';

interface Size {}

@Directive()
export class Box {
  @Input({transform: (value: Size | null) => 1}) size = 0;
}
