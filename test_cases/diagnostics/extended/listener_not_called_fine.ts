import {Component} from '@angular/core';

@Component({template: `<b (click)="run(() => 1)" (keyup)="run(); run()"></b>`})
export class Page {
  run(work?: unknown) {}
}
