import {Component} from '@angular/core';

@Component({
  template: `
    @boundary {
      <p>{{ a() }}</p>
    } @error (let failure = $error; when failure.name === a) {
      <i (click)="$reset()">{{ failure.message }}</i>
    } @error {
      failed
    }
  `,
})
export class Boundary {
  a: any;
}
