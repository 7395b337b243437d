import {Component} from '@angular/core';

@Component({template: `<input [(value)]="name" />`})
export class Page {
  name = '';
}
