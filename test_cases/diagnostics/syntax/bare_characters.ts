import {Component} from '@angular/core';

@Component({
  templateUrl: './bare_characters.html',
})
export class Sample {
  a: any;
  b: any;
}
