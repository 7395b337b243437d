import {Component, InjectionToken, inject, signal} from '@angular/core';

export const NOTICE_DELAY = new InjectionToken('delay', {factory: () => 3000});

@Component({selector: 'app-notice', template: '{{ text() }}', host: {class: 'notice'}})
export class Notice {
  readonly #delay = inject(NOTICE_DELAY);
  readonly text = signal('');

  show(text: string): void {
    if (text === '') {
      throw new Error('A notice needs a text.');
    }
    this.text.set(text);
    setTimeout(() => this.text.set(''), this.#delay);
  }
}
