import {Component} from '@angular/core';

@Component({
  templateUrl: './translated_sink.html',
})
export class Sample {
  a: any;
  b: any;
}
