import {Component, Directive, EventEmitter, Input, Output, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Directive({selector: '[tip]', exportAs: 'tip'})
export class Tip {
  @Input() tip: any;
  @Input() tipOf: any;
  @Output() tipChange = new EventEmitter<any>();
}

@Component({
  template: `
    <a href="/en" i18n-href title="Hi {{ a }} and {{ b | fmt }}" i18n-title="greeting" [tip]="a"></a>
  `,
  imports: [Format, Tip],
})
export class Attributes {
  a: any;
  b: any;
}
