import {Directive, HostBinding, Input} from '@angular/core';

@Directive()
export class Tip {
  @HostBinding() get title() {
    return '';
  }
  // @ts-expect-error
  @Input() set title(value: string) {}
}
