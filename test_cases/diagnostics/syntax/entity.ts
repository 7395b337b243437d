import {Component} from '@angular/core';

@Component({
  templateUrl: './entity.html',
})
export class Sample {
  a: any;
  b: any;
}
