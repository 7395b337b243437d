import {Component} from '@angular/core';

@Component({
  host: {'[id]': 'inHost'},
  template: '{{ atRoot }} @if (true) { {{ inBlock }} } <input #box /> {{ box.nope }}',
})
export class Modes {}
