import {Component} from '@angular/core';

@Component({
  templateUrl: './stray_close.html',
})
export class Sample {
  a: any;
  b: any;
}
