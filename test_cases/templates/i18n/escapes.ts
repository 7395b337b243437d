import {Component} from '@angular/core';

@Component({
  template: `
    <p i18n="a:b|\`c\` \\ d">:x \`y\` \\ $</p>
    <p i18n>:starts with a colon</p>
  `,
})
export class Escapes {}
