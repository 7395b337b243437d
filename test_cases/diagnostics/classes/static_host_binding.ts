import {Directive, HostBinding} from '@angular/core';

@Directive()
export class Tip {
  @HostBinding() static title = '';
}
