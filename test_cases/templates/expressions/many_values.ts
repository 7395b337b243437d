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
    <i [tip]="[a, a, a, a, a, a, a, a, a]">{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a}}{{a | fmt: 1: 2: 3: a}}</i>
  `,
  imports: [Format, Tip],
})
export class ManyValues {
  a: any;
}
