import {Input} from '@angular/core';

export class WithHook {
  ngOnInit() {}
}

export function mixin() {
  class WithInput {
    @Input() size = 0;
  }
  return WithInput;
}
