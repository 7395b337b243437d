import {Directive, HostBinding, Input} from '@angular/core';

@Directive()
export class Tip {
  @HostBinding() @Input() get title() {
    return '';
  }
  set title(value: string) {}
}
