import {Component} from '@angular/core';

@Component({
  template: `
    <a [href]="a" [innerHTML]="a" [attr.style]="a"></a>
    <iframe [src]="a" [attr.sandbox]="a" srcdoc="<b>"></iframe>
    <embed src="/fixed" />
    <svg><a [attr.xlink:href]="a" /></svg>
  `,
})
export class Sanitizers {
  a: any;
}
