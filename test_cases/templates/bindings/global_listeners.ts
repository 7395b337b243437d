import {Component} from '@angular/core';

@Component({
  template: `
    <i (window:resize)="a()" (document:click)="a()" (body:scroll)="a()"></i>
  `,
})
export class GlobalListeners {
  a: any;
}
