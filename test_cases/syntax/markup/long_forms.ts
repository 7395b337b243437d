import {Component} from '@angular/core';

@Component({
  template: `<a ref-self bind-title="self.id" /* gone */ on-click="a()"></a>`,
})
export class Sample {
  a: any;
}
