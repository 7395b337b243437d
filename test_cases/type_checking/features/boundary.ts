import {Component} from '@angular/core';

@Component({
  template: `
    @boundary { {{ a }} }
    @error (let problem; when maybe !== null) { {{ problem.nope }} {{ maybe.length }} <b (click)="maybe.length"></b> }
    @error (let again = $reset) { {{ $error.message }} <b (click)="again(1)"></b> }
  `,
})
export class Boundary {
  maybe: string | null = null;
}
