import {Component} from '@angular/core';

@Component({
  template: `<ul><li>a<li><p>b<div>c</div></ul>`,
})
export class Sample {}
