import {Component} from '@angular/core';

@Component({
  template: `
    @defer (hydrate on interaction; hydrate when a) { one }
    @defer (on idle(300ms); hydrate never) { two }
  `,
})
export class DeferHydration {
  a: any;
}
