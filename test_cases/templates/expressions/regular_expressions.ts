import {Component} from '@angular/core';

@Component({
  template: `
    {{ /^a/i.test(text) }} {{ /b/g.test(text) }} {{ /^a/i.source }}
  `,
})
export class RegularExpressions {
  text: any;
}
