import {Component} from '@angular/core';

@Component({
  template: `
    @switch (true) {
      @case (name !== null) { {{ name.length }} <b (click)="name.length"></b> }
    }
    @switch (true) {
      @case (name === null) {}
      @default { {{ name.length }} <b (click)="name.length + $event.x"></b> }
    }
    @let named = name !== null;
    @if (named) { {{ name.length }} }
    @let copy = name;
    @let copied = copy !== null;
    @if (copied) { {{ copy.length }} <b (click)="copy.length"></b> }
  `,
})
export class Badge {
  readonly name: string | null = null;
}
