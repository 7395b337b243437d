import {Component} from '@angular/core';

@Component({
  template: `
    <p [@fade]="a" @slide (@fade.done)="a($event)"></p>
  `,
})
export class LegacyAnimations {
  a: any;
}
