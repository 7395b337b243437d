import {Component} from '@angular/core';
import {DatePipe, JsonPipe, NgClass} from '@angular/common';
import {FormsModule} from '@angular/forms';

@Component({
  imports: [NgClass, DatePipe, JsonPipe, FormsModule],
  template: `{{ 1 | json }}`,
})
export class Page {}
