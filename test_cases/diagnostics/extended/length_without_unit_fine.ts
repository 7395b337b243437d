import {Component} from '@angular/core';

@Component({
  template: `<b [style.width.px]="10" [style.marginTop]="0" [style.opacity]="'0.5'"></b>`,
})
export class Page {}
