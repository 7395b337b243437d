/** What the parts of one generated file share. */
import type {Random} from '../random.ts';
import type {OrdinarySettings} from './settings.ts';

/** The globals that `observer.ts` provides. */
export const GLOBALS = `
declare function out(...values: any[]): void;
declare function step(label: string, value?: any): any;
declare function attempt(work: () => any): void;
declare function probe(name: string): any;
declare function same<T>(value: T): T;
declare function decorate(label: string, ...rest: any[]): any;
declare function replace(label: string): any;
declare function resource(label: string): any;
interface Base { inherited(): any }
declare const Base: {new (...values: any[]): Base; shared: any};
`;

export class FileWriter {
  readonly random: Random;
  readonly settings: OrdinarySettings;
  /** Statements that go at the top of the file. */
  readonly imports: string[] = [];
  /** Types for annotations, which grow with what the file declares and imports. */
  readonly types = [
    'any',
    'string',
    'number | null',
    'boolean | undefined',
    'Date',
    'string[]',
    '() => void',
    '[1, 2]',
    "'a' | 'b'",
    'Promise<1>',
    'bigint',
    'symbol',
    'object',
    '{a: 1}',
    'unknown',
    '`a${string}`',
    'keyof Date',
    'readonly 1[]',
    'Base',
    'Base | null',
    '1 | never',
    'Date & {}',
    'Partial<Base>',
    '(Date)',
    'typeof Base',
    '1 extends 2 ? string : "a"',
    '-1',
    'void',
  ];
  /** Expressions that read what the file has declared and imported so far. */
  readonly values = ['Math.PI'];
  /** Constant expressions for the members of enums. */
  readonly constants: string[] = [];
  /** Names that can be the computed key of a member. */
  readonly keys = ['Symbol.toStringTag'];
  readonly #angular = new Set<string>();
  readonly #traits = new Map<string, boolean>();
  #count = 0;

  constructor(random: Random, settings: OrdinarySettings) {
    this.random = random;
    this.settings = settings;
  }

  /** Whether this file has a trait at all. Few do, so that many files take the fast path. */
  has(trait: string, probability = 0.15): boolean {
    const has = this.#traits.get(trait) ?? this.random.chance(probability);
    this.#traits.set(trait, has);
    return has;
  }

  /** Whether to use a trait here. */
  uses(trait: string, probability?: number): boolean {
    return this.has(trait, probability) && this.random.chance(0.4);
  }

  maybe(text: string, probability = 0.3): string {
    return this.random.chance(probability) ? text : '';
  }

  fresh(prefix: string): string {
    return `${prefix}${++this.#count}`;
  }

  /** A string that names one place in the file. */
  label(): string {
    return `'${this.fresh('at')}'`;
  }

  /** An expression of type `any` that reports when it is evaluated. */
  step(value?: string): string {
    return `step(${this.label()}${value === undefined ? '' : `, ${value}`})`;
  }

  angular(name: string): string {
    this.#angular.add(name);
    return name;
  }

  textOf(statements: readonly string[]): string {
    const core =
      this.#angular.size > 0
        ? [`import {${[...this.#angular].join(', ')}} from '@angular/core';`]
        : [];
    return `${[...core, ...this.imports, ...statements].join('\n')}\n`;
  }
}
