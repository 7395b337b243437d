import {Component} from '@angular/core';

@Component({template: '<b title=\'é\'>\n\u00e9 {{ nope }}</b> {{ take("*/ \\" ${a} \u2028 \ufdd0") }}'})
export class Escapes {
  take(value: number) {}
}
