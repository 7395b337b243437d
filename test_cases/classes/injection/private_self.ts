import {Directive, inject} from '@angular/core';

@Directive({selector: '[branch]'})
export class Branch {
  #parent = inject(Branch, {optional: true, skipSelf: true});
}
