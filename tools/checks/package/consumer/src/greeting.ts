import {Component, input} from '@angular/core';

@Component({selector: 'app-greeting', template: '<h1>Hello, {{ name() }}</h1>'})
export class Greeting {
  readonly name = input.required<string>();
}
