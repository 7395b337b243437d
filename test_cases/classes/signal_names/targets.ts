import {computed, signal} from '@angular/core';

export const theme = signal('dark');

export class Cart {
  #items = signal<string[]>([], {equal: Object.is});
  total: unknown;

  constructor() {
    this.total = computed(() => this.#items().length);
  }
}
