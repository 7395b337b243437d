import {Component} from '@angular/core';

@Component({
  template: `<p> a 
 b </p> <pre>
 c  d</pre> <i ngPreserveWhitespaces>  </i>`,
})
export class Sample {}
