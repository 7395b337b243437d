/** Seeded templates that parse and are full of type errors, to compare where each is reported. */
import type {Random} from '../generate/random.ts';

const LIBRARY = `
import {Directive, EventEmitter, Input, Output, Pipe, input, model, signal} from '@angular/core';
import type {Observable} from 'rxjs';

export interface Item { id: number; name: string; next?: Item; tags: string[]; run?(n: number): Item }
export type Shape = {kind: 'a'; id: number} | {kind: 'b'; name: string};

export class Members {
  text = ''; count = 0; flag = true; maybe: string | null = null; loose: any; hidden: unknown;
  item!: Item; some?: Item; items: Item[] = []; shape!: Shape; readonly fixed = 1;
  level = signal(0); chosen = signal<Item | undefined>(undefined); stream!: Observable<Item>;
  twice(n: number) { return n * 2; }
  find(name?: string): Item | undefined { return undefined; }
  keep(item: Item): void {}
  same<T>(value: T): T { return value; }
}

@Directive({selector: '[plain]', exportAs: 'plain'})
export class Plain {
  @Input() count = 0;
  @Input() readonly name: string | null = '';
  item = input<Item>();
  size = model(0);
  @Output() picked = new EventEmitter<Item>();
}

@Directive({selector: '[list]', exportAs: 'list'})
export class List<T extends {id: number}> {
  @Input() items: T[] = [];
  item = input<T>();
  @Output() picked = new EventEmitter<T>();
}

@Pipe({name: 'pad'})
export class Pad { transform(value: string, size?: number) { return value; } }
`;

const MEMBERS =
  'text count flag maybe loose hidden item some items shape fixed level chosen stream twice nope';
const FIELDS = 'id name next tags length kind count item value';
const LITERALS = ["'a'", "'b'", '1', 'true', 'null', 'undefined'];
const OPERATORS = ['+', '*', '===', '!==', '<', '&&', '||', '??', '&&', '==='];

/** The files of a project with `count` components. */
export function mistypedProject(random: Random, count: number): Record<string, string> {
  const files: Record<string, string> = {'library.ts': LIBRARY};
  for (let index = 0; index < count; index++) {
    files[`view${index}.html`] = new Writer(random).view([], 3);
    files[`view${index}.ts`] = `
      import {AsyncPipe, NgFor, NgIf} from '@angular/common';
      import {Component} from '@angular/core';
      import {List, Members, Pad, Plain} from './library';

      @Component({imports: [AsyncPipe, List, NgFor, NgIf, Pad, Plain], templateUrl: './view${index}.html'})
      export class View extends Members {}`;
  }
  return files;
}

/** ngc shows errors about a reference or `$index` at its first use, unless that is as plain as this. */
function firstUse(name: string): string {
  return ` {{ [${name}] }}`;
}

class Writer {
  readonly #random: Random;
  #names = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  view(outer: readonly string[], depth: number): string {
    const names = [...outer];
    return this.#random.several(1, 4, () => this.#node(names, depth)).join('\n');
  }

  /** Adds what it declares to `names`. */
  #node(names: string[], depth: number): string {
    const random = this.#random;
    const value = (): string => this.#value(names, random.below(3), true);
    const test = (): string => this.#test(names);
    const body = (...more: string[]): string => `\n${this.view([...names, ...more], depth - 1)}\n`;
    const name = `n${this.#names++}`;
    const declaring = (text: string): string => (names.push(name), text + firstUse(name));
    const nesting = depth > 0 ? 1 : 0;
    const list = (): string => (random.chance(0.7) ? random.pick(['items', 'item.tags']) : value());
    return random.weighted<string>([
      [3, () => `{{ ${value()} }}`],
      [1, () => `<b [title]="${value()}" (click)="${this.#action(names)}"></b>`],
      [1, () => declaring(`<input #${name} (keyup)="${this.#action(names)}">`)],
      [1, () => declaring(`@let ${name} = ${value()};`)],
      [2, () => `<i plain [${random.pick(['count', 'name', 'item', 'size'])}]="${value()}"></i>`],
      [1, () => `<i plain [(size)]="${this.#name(names)}" (picked)="${this.#action(names)}"></i>`],
      [1, () => `<i list [items]="${list()}" (picked)="${this.#action(names)}"></i>`],
      [1, () => declaring(`<i list [item]="${value()}" #${name}="list"></i>`)],
      [
        2 * nesting,
        () => `@if (${test()}) {${body()}} @else if (${test()}) {${body()}} @else {${body()}}`,
      ],
      [nesting, () => `@if (${test()}; as ${name}) {${body(name)}}`],
      [
        nesting,
        () =>
          `@for (${name} of ${list()}; track ${name}) {${firstUse('$index')}${body(name, '$index')}}`,
      ],
      [nesting, () => `@switch (shape.kind) { @case ('a') {${body()}} @default {${body()}} }`],
      [nesting, () => `@switch (${value()}) { @case (${random.pick(LITERALS)}) {${body()}} }`],
      [nesting, () => `@defer (when ${test()}) {${body()}}`],
      [nesting, () => `<p *ngIf="${test()}">${body()}</p>`],
      [nesting, () => `<p *ngIf="${test()} as ${name}">${body(name)}</p>`],
      [nesting, () => `<p *ngFor="let ${name} of ${list()}">${body(name)}</p>`],
    ]);
  }

  #test(names: readonly string[]): string {
    const narrowing = [
      'maybe',
      'some',
      '!some',
      'item.next',
      "shape.kind === 'a'",
      'chosen()',
      'some && maybe',
    ];
    return this.#random.chance(0.6)
      ? this.#random.pick(narrowing)
      : this.#value(names, this.#random.below(3), false);
  }

  #action(outer: readonly string[]): string {
    const random = this.#random;
    const names = random.chance(0.5) ? [...outer, '$event', '$event'] : outer;
    const value = (): string => this.#value(names, 1 + random.below(2), false);
    const statement = (): string =>
      random.chance(0.4) ? `${this.#name([])}${random.pick(['', '.id'])} = ${value()}` : value();
    return random.several(1, 2, statement).join('; ');
  }

  #name(names: readonly string[]): string {
    const random = this.#random;
    return random.pick(names.length > 0 && random.chance(0.4) ? names : MEMBERS.split(' '));
  }

  #value(names: readonly string[], depth: number, pipes: boolean): string {
    const random = this.#random;
    if (depth === 0) return random.chance(0.15) ? random.pick(LITERALS) : this.#name(names);
    const any = (): string => this.#value(names, depth - 1, pipes);
    const operand = (): string => {
      const text = any();
      return /^[a-z$][\w$.]*$/.test(text) && !random.chance(0.1) ? text : `(${text})`;
    };
    const field = (): string =>
      random.pick(['.', '.', '?.', '!.']) + random.pick(FIELDS.split(' '));
    const narrowed = [
      'maybe.length',
      'some.id',
      'item.next.id',
      'shape.id',
      'shape.name',
      'some?.next.id',
    ];
    return random.weighted<string>([
      [3, () => random.pick(narrowed)],
      [4, () => operand() + random.several(1, 2, field).join('')],
      [1, () => `${operand()}${random.pick(['', '?.'])}[${any()}]`],
      [3, () => `${random.pick(['twice', 'find', 'keep', 'same', 'some?.run', '$any'])}(${any()})`],
      [1, () => `${operand()}${random.pick(['', '?.'])}()`],
      [3, () => `${operand()} ${random.pick(OPERATORS)} ${operand()}`],
      [1, () => `${random.pick(['!', '-', 'typeof '])}${operand()}`],
      [1, () => `${operand()} ? ${operand()} : ${operand()}`],
      [1, () => random.pick([`[${any()}]`, `{id: ${any()} }`, `[...${operand()}]`])],
      [1, () => `items.map(each => (${this.#value([...names, 'each'], depth - 1, false)}))`],
      [pipes ? 2 : 0, () => `(${operand()} | ${random.pick(['pad', `pad: ${operand()}`])})`],
      [pipes ? 1 : 0, () => `(stream | async)${field()}`],
    ]);
  }
}
