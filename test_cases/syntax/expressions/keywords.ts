import {Component} from '@angular/core';

@Component({
  template: `{{ a.if + a?.let + a.null }} {{ typeof a in a }}`,
})
export class Sample {
  a: any;
}
