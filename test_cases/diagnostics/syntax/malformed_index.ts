import {Component} from '@angular/core';

@Component({
  templateUrl: './malformed_index.html',
})
export class Sample {
  a: any;
  b: any;
}
