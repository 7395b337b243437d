import {Component} from '@angular/core';

@Component({
  template: `<a [title]="a + '//' // the rest">{{ '}}' + a // it's over }}</a>`,
})
export class Sample {
  a: any;
}
