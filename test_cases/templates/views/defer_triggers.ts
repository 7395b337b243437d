import {Component, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Component({
  template: `
    <button #outer></button>
    @if (a) {
      @defer (on viewport({trigger: outer, rootMargin: '4px'}), timer(2s); prefetch on hover; prefetch when a | fmt) {
        shown
      } @placeholder (minimum 10ms) {
        <p></p>
      } @loading (after 1s) {
        wait
      } @error {
        failed
      }
    }
  `,
  imports: [Format],
})
export class DeferTriggers {
  a: any;
}
