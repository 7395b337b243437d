import {Component} from '@angular/core';

@Component({
  template: `
    <i [style.--myGap.px]="a" [style.--global--ink]="a" [style.fontSize]="a"></i>
  `,
})
export class CustomProperties {
  a: any;
}
