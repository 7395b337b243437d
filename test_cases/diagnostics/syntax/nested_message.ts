import {Component} from '@angular/core';

@Component({
  templateUrl: './nested_message.html',
})
export class Sample {
  a: any;
  b: any;
}
