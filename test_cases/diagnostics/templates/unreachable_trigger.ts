import {Component} from '@angular/core';

@Component({
  template: `
    <b #outside></b> <ng-template #view><b #nested></b></ng-template>
    @defer (on hover(inside); prefetch on viewport(nested)) { <b #inside></b> }
    @placeholder { <b #spot></b> }
    @defer (on timer(1s), interaction(view)) {}
  `,
})
export class Page {}
