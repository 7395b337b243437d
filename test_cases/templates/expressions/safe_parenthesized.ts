import {Component} from '@angular/core';

@Component({
  template: `
    {{ (user?.address).city }} {{ (user?.greet)() }} {{ user?.address!.city }}
  `,
})
export class SafeParenthesized {
  user: any;
}
