import {Attribute, Component, ElementRef, Input, model} from '@angular/core';

@Component({jit: true, template: ''})
export class Preview {
  @Input('heading') title = '';
  size = model(0);

  constructor(element: ElementRef, @Attribute('role') role: string) {}
}
