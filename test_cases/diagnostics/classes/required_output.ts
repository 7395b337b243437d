import {Directive, output} from '@angular/core';

@Directive()
export class Toggle {
  // @ts-expect-error
  changed = output.required();
}
