import {Component, Directive, Input, Pipe} from '@angular/core';

@Directive({selector: '[inner]'})
class Inner {
  @Input() inner = 0;
}

@Component({imports: [Inner], template: `<i [inner]="'a'"></i>`})
export class UsesInner {}

@Component({template: `{{ size }} {{ siz }}`})
class Hidden {
  size = 1;
}

export function create() {
  @Pipe({name: 'nested'})
  class Nested {
    transform(value: number) {}
  }

  @Component({imports: [Nested], template: `{{ 'a' | nested }}`})
  class Local {}
}

@Component({template: `{{ nope }}`})
export default class Fallback {}
