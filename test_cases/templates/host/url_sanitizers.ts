import {Directive} from '@angular/core';

@Directive({
  host: {
    '[attr.href]': 'a',
    '[attr.src]': 'a',
    '[innerHTML]': 'a',
    '[attr.sandbox]': 'a',
  },
})
export class UrlSanitizers {
  a: any;
}
