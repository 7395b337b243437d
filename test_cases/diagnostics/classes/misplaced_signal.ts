import {Directive, Injectable, input, model, output, viewChild} from '@angular/core';

export const size = input(0);

@Injectable()
export class Store {
  child = viewChild.required('a');
}

@Directive()
export class Slider {
  values = [model(0)];

  constructor() {
    output();
  }
}
