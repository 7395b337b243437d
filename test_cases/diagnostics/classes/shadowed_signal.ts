import {Directive, input} from '@angular/core';

@Directive()
export class Slider {
  size = input(0);

  read(input: () => number) {
    return input();
  }
}
