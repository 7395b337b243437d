import {Component, Pipe} from '@angular/core';

@Pipe({name: 'format'})
export class First {
  transform(value: unknown) { return value; }
}

@Pipe({name: 'format'})
export class Second {
  transform(value: unknown) { return value; }
}

@Component({template: '{{1 | format}}', imports: [First, Second]})
export class Page {}
