import {Component} from '@angular/core';

@Component({
  template: `<b [style.width]="10" [style.marginTop]="-1" [style.gap]="'0.5'"></b>`,
})
export class Page {}
