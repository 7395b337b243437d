import {Component} from '@angular/core';

@Component({
  template: `<b title="&lt;&#x41;&#66;">R&D &copy;&ngsp;{{ a &amp;&amp; a }}</b>`,
})
export class Sample {
  a: any;
}
