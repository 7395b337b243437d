import {Component, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Component({
  template: `
    <p i18n>{{ a | fmt }} <b [id]="a | fmt">x</b> {{ b }}</p>
    @let next = a;
    {{ next }}
  `,
  imports: [Format],
})
export class ValuesWait {
  a: any;
  b: any;
}
