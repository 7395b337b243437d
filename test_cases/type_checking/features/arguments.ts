import {Component} from '@angular/core';

@Component({
  template: `
    {{ one(empty) }} {{ one(box.empty) }} {{ two(empty) }} {{ many(empty) }} {{ mutate(frozen) }}
    {{ nested({inner: empty}) }} {{ list([empty]) }} {{ one(make()) }} {{ weak(box) }}
  `,
})
export class Arguments {
  empty = {};
  box = {empty: {}};
  frozen: readonly number[] = [];
  make = () => ({});
  one(value: {a: 1}) {}
  two(value: {a: 1; b: 1}) {}
  many(value: Date) {}
  mutate(value: number[]) {}
  nested(value: {inner: {a: 1}}) {}
  list(value: {a: 1}[]) {}
  weak(value: {a?: 1}) {}
}
