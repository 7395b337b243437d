import {Component} from '@angular/core';

@Component({
  template: `
    <p animate.enter="in" [animate.leave]="a" (click)="a()"></p>
    <p (animate.leave)="a($event)"></p>
  `,
})
export class Animations {
  a: any;
}
