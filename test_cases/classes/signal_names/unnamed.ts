import {computed, signal} from '@angular/core';

const options = {equal: Object.is};

export const own = signal(1, {debugName: 'mine'});
export const opaque = signal(2, options);
export const outer = computed(() => {
  const inner = signal(3);
  return inner();
});
