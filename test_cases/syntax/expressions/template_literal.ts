import {Component, Pipe} from '@angular/core';

@Pipe({name: 'twice'})
export class Twice {
  transform(value: unknown): string {
    return `${value}${value}`;
  }
}

@Component({
  template: `@let b = a + 1;{{ \`<\${b}|\${a | twice}>\` }}`,
  imports: [Twice],
})
export class Sample {
  a: any;
}
