import {Directive} from '@angular/core';

@Directive({host: {'[id]': 'a | b'}})
export class Sample {
  a: any;
  b: any;
}
