import {Component} from '@angular/core';

@Component({
  template: `<p ngNonBindable>@if (a) {{{ b }}}<i [c]="d"></i></p>`,
})
export class Sample {}
