import {Component} from '@angular/core';

@Component({template: '{{ items.map(item => item + 1) }}'})
export class Mapped {
  items = [1];
}
