import {Directive, Input} from '@angular/core';

export function generic<T>(value: T) {
  return value;
}
export function overloaded(value: string): number;
export function overloaded(value: number): number;
export function overloaded(value: unknown) {
  return Number(value);
}
export const arrow = (value: string) => value.length;

@Directive()
export class Generic {
  @Input({transform: generic}) value = 0;
}

@Directive()
export class Overloaded {
  @Input({transform: overloaded}) value = 0;
}

@Directive()
export class Constant {
  @Input({transform: arrow}) value = 0;
}

@Directive()
export class Untyped {
  @Input({transform: (value) => value}) value = 0;
}

@Directive()
export class Rest {
  @Input({transform: (...values: string[]) => 1}) value = 0;
}
