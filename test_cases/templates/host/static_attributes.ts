import {Directive} from '@angular/core';

@Directive({
  host: {
    'class': 'k l',
    'style': 'top: 0; fontSize: 1px',
    'role': 'button',
  },
})
export class StaticAttributes {}
