import {computed, Directive, input} from '@angular/core';

@Directive()
export class Slider {
  size = input.required<number>();
  half = computed(() => this.size() / 2);
  same = this.size;
}
