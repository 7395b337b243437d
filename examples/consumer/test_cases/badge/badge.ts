import {Component} from '@angular/core';

@Component({selector: 'app-badge', template: '{{ count }} new'})
export class Badge {
  count = 0;
}
