import {Component, Pipe} from '@angular/core';

@Pipe({name: 'fmt'})
export class Format {
  transform(value: any, ...options: any[]): any {
    return value;
  }
}

@Component({
  template: `
    @if (a | fmt; as first) { {{ first }} } @else if (b | fmt; as second) { {{ second }} {{ second }} } @else { none }
  `,
  imports: [Format],
})
export class BranchPipes {
  a: any;
  b: any;
}
