import {booleanAttribute, Component, Directive, Input} from '@angular/core';

export interface Size {
  width: number;
}

@Directive()
export class Base {
  @Input() inherited = 0;
}

@Directive({selector: '[box]', inputs: ['undeclared', 'listed: renamed']})
export class Box extends Base {
  static ngAcceptInputType_coerced: string | number;
  @Input() count = 0;
  @Input('alias') label = '';
  @Input() size: Size = {width: 0};
  @Input() sizes: Size[] = [];
  @Input() coerced = 0;
  @Input({transform: booleanAttribute}) flag = false;
  @Input({transform: (value: Size | 'auto') => 1}) area = 0;
  @Input() readonly fixed = 'start';
  @Input() private hidden = 0;
  @Input() protected guarded = 0;
  @Input() 'odd-name' = 0;
  @Input() compare = (a: number) => true;
  @Input() set written(value: string | number) {}
  get written(): string {
    return '';
  }
  listed = 0;
}

@Directive({selector: '[twin]'})
export class Twin {
  @Input() count = '';
}

@Component({
  imports: [Box, Twin],
  template: `
    <i box [count]="1" alias="a" [size]="{width: 1}" coerced="1" flag area="auto" [written]="1"></i>
    <i box [count]="text" [alias]="1" [inherited]="text" [renamed]="text" [undeclared]="txt"></i>
    <i box count="1" bind-alias="1" inherited="{{ 1 }}" [coerced]="true" [area]="1" [written]="true"></i>
    <i box [size]="{width: text}" [sizes]="[{width: 1}, {width: 1, height: 2}, text]"></i>
    <i box [size]="{}" [count]="maybe" [alias]="undefined" [inherited]=""></i>
    <i box fixed="end" [hidden]="1" [guarded]="1" [odd-name]="1"></i>
    <i box [fixed]="1" [hidden]="text" [guarded]="text" [odd-name]="text"></i>
    <i box [compare]="a => a" [attr.count]="text" [class.count]="txt" [count]="later"></i>
    <i box [count]="text ? 1 : 'x'" [size]="text ? {width: text} : null" alias="{{ symbol }}"></i>
    <i box twin [count]="1"></i>
    <i twin box [count]="text"></i>
    <ng-template box [count]="text" [other]="txt" />
  `,
})
export class Inputs {
  text = '';
  symbol = Symbol();
  maybe: number | null = null;
  later = () => 1;
}
