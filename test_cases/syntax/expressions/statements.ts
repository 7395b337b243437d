import {Component} from '@angular/core';

@Component({
  template: `<a (click)="a ??= 1;; a.b++; f($event);"></a>`,
})
export class Sample {
  a: any;
  f: any;
}
