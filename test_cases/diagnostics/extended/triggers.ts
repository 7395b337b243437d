import {Component} from '@angular/core';

@Component({
  template: `
    <b #one></b> <b #two></b>
    @defer (on immediate, timer(1s)) {}
    @defer (prefetch on idle) {}
    @defer (on timer(1s); prefetch on timer(2s)) {}
    @defer (on idle; prefetch on idle) {}
    @defer (on hover(one); prefetch on hover(one)) {}
    @defer (on viewport({trigger: one, rootMargin: '1px'}); prefetch on viewport({trigger: one, rootMargin: '1px'})) {}
    @defer (when ready; prefetch when ready) {}
  `,
})
export class Page {
  ready = false;
}
