import {Directive} from '@angular/core';

@Directive({host: {'[attr.onclick]': 'a'}})
export class Sample {
  a: any;
  b: any;
}
