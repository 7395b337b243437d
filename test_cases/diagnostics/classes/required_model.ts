import {Directive, model} from '@angular/core';

@Directive()
export class Toggle {
  on = model.required<boolean>();
}
