import {Component, Directive, model} from '@angular/core';

@Directive({selector: '[dial]'})
export class Dial {
  dial = model(0);
}

@Component({
  imports: [Dial],
  template: `
    @let level = levels[0];
    <b [(dial)]="level"></b>
    @for (each of levels; track $index) { <b [(dial)]="each"></b> }
  `,
})
export class Page {
  levels = [1];
}
