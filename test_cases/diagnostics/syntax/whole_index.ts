import {Component} from '@angular/core';

@Component({
  templateUrl: './whole_index.html',
})
export class Sample {
  a: any;
  b: any;
}
