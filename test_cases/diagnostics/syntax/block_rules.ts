import {Component} from '@angular/core';

@Component({
  templateUrl: './block_rules.html',
})
export class Sample {
  a: any;
  b: any;
}
