import {Component} from '@angular/core';

@Component({
  templateUrl: './open_block.html',
})
export class Sample {
  a: any;
  b: any;
}
