import {Component} from '@angular/core';

@Component({
  template: `
    <i (click)="count++; total += count; done($event)" (keyup)="total ??= 0; done()"></i>
  `,
})
export class ListenerStatements {
  count: any;
  total: any;
  done: any;
}
