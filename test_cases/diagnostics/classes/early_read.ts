import {Directive, input, viewChild} from '@angular/core';

@Directive()
export class Slider {
  size = input.required<number>();
  track = viewChild.required('track');
  half = this.size() / 2;

  constructor() {
    this.track();
  }
}
