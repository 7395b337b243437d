import {Component} from '@angular/core';

@Component({
  template: `
    <b #one></b> <b #two></b>
    @defer (on idle, timer(1s)) {}
    @defer (on hover(one); prefetch on idle) {}
    @defer (on timer(1s); prefetch on timer(500ms)) {}
    @defer (on idle; prefetch on idle(100)) {}
    @defer (on hover(one); prefetch on hover(two)) {}
    @defer (on viewport({trigger: one, rootMargin: '1px'}); prefetch on viewport({trigger: one, rootMargin: '9px'})) {}
    @defer (when ready; prefetch when !ready) {}
  `,
})
export class Page {
  ready = false;
}
