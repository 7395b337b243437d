import {Component} from '@angular/core';

@Component({
  templateUrl: './binding_rules.html',
})
export class Sample {
  a: any;
  b: any;
}
