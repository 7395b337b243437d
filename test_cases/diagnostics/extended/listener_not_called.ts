import {Component} from '@angular/core';

@Component({template: `<b (click)="() => run()" (keyup)="run(); () => 1"></b>`})
export class Page {
  run(work?: unknown) {}
}
