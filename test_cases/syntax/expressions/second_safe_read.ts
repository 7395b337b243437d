import {Component} from '@angular/core';

@Component({
  template: `<a [title]="a?.b" [id]="c?.d?.[0]" [lang]="c?.(a)"></a>`,
})
export class Sample {
  a: any;
  c: any;
}
