import {Component} from '@angular/core';

@Component({
  template: `
    <p title="&quot;\`*/">'\` $ {{ "\${a}*/" }} \\ &#x2028;</p>
  `,
})
export class TextStaysText {}
