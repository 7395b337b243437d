/**
 * Runs in the process of compiled programs. It gives them the globals of `writer.ts`, imports each,
 * takes apart what it exports, and prints one line of JSON for each: all that was reported.
 */
import {describeValue} from './describe.ts';

type Callable = (...values: unknown[]) => unknown;
type DecoratorContext = ClassMemberDecoratorContext | ClassDecoratorContext;

let events: string[] = [];
let pending: (() => Promise<unknown>)[] = [];

function out(...values: unknown[]): void {
  events.push(values.map((value) => describeValue(value, 2)).join(' '));
}

const threw = (error: unknown): void => out('threw', error instanceof Error ? error.name : error);

/** The result of asynchronous work is reported after that of all earlier work. */
function attempt(work: () => unknown): void {
  try {
    const result = work();
    if (result instanceof Promise) {
      const settled = result.then(
        (value) => () => out(value),
        (error) => () => threw(error),
      );
      pending.push(async () => (await settled)());
    } else out(result);
  } catch (error) {
    threw(error);
  }
}

function probe(name: string): object {
  const made = {
    name,
    value: 2,
    none: null,
    self(this: unknown) {
      out('called on', this === made ? name : this);
      return this;
    },
    call: (texts: TemplateStringsArray, ...values: unknown[]) => [texts, texts.raw, values],
    Class: class {
      readonly values: unknown[];
      constructor(...values: unknown[]) {
        this.values = values;
      }
    },
  };
  return Object.defineProperty(made, 'next', {
    configurable: true,
    get: () => (out('next of', name), probe(`${name}+`)),
  });
}

const isContext = (value: unknown): value is DecoratorContext =>
  typeof value === 'object' && value !== null && 'addInitializer' in value;

function decorate(label: string, ...rest: unknown[]): Callable {
  out('made', label, rest);
  return (...values) => {
    const [target, context] = values;
    if (!isContext(context)) return out('applied', label, values);
    out('applied', label, target, {...context, access: undefined});
    context.addInitializer(function (this: unknown) {
      out('initialized', label, this);
    });
  };
}

/** A decorator of either kind that puts something else in the place of what it decorates. */
function replace(label: string): Callable {
  const subclass = (parent: unknown): unknown =>
    class Replacement extends (parent as new () => object) {};
  const method = () => (out('replaced', label), 1);
  return (...values) => {
    const [target, context, descriptor] = values;
    if (isContext(context)) {
      if (context.kind === 'class') return subclass(target);
      return context.kind === 'accessor' ? {init: method} : method;
    }
    if (values.length === 1) return subclass(target);
    return typeof descriptor === 'number'
      ? undefined
      : {get: () => method, set: (value: unknown) => out('set', label, value), configurable: true};
  };
}

class Base {
  static shared = 'shared';
  constructor(...values: unknown[]) {
    out('Base', values);
    // An assigned field reaches a setter, and a defined one does not.
    return new Proxy(this, {set: (...all) => (out('assigned', all[1]), Reflect.set(...all))});
  }
  inherited(): string {
    return 'inherited';
  }
}

/** Instantiates classes, and calls the method in which each reads its own members. */
async function examine(value: unknown, depth: number): Promise<void> {
  if (typeof value === 'function' && typeof value.prototype?.report === 'function') {
    out(describeValue(value, 4));
    attempt(() => {
      const instance = Reflect.construct(value, [7, undefined]);
      out(instance);
      for (const result of instance.report())
        attempt(() =>
          typeof result === 'function' && !result.prototype
            ? result()
            : (result?.next?.() ?? result),
        );
    });
    await settle();
  }
  const isContainer = typeof value === 'function' || (typeof value === 'object' && value !== null);
  if (depth === 0 || !isContainer) return;
  for (const [key, {value: inner}] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (!key.startsWith('ɵ') && key !== 'prototype') await examine(inner, depth - 1);
  }
}

async function settle(): Promise<void> {
  for (let work = pending.shift(); work; work = pending.shift()) await work();
}

export async function observe(
  programs: Readonly<Record<string, () => Promise<unknown>>>,
): Promise<void> {
  Object.assign(globalThis, {
    out,
    attempt,
    probe,
    decorate,
    replace,
    Base,
    step: (label: string, ...values: unknown[]) => (
      out(label, ...values),
      values.length > 0 ? values[0] : label
    ),
    same: (value: unknown) => value,
    resource: (label: string) => ({[Symbol.dispose]: () => out('disposed', label)}),
  });
  Object.assign(Reflect, {metadata: (key: string, value: unknown) => () => out(key, value)});
  Object.assign(Symbol, {metadata: Reflect.get(Symbol, 'metadata') ?? Symbol('metadata')});
  process.on('unhandledRejection', () => {});
  for (const [name, load] of Object.entries(programs)) {
    [events, pending] = [[], []];
    let hasLoaded = false;
    let loadedAfter = 0;
    try {
      const exported = {...Object(await load().finally(() => (loadedAfter = events.length)))};
      hasLoaded = true;
      await settle();
      out(exported);
      await examine(exported, 3);
    } catch (error) {
      threw(error);
    }
    await settle();
    console.log(JSON.stringify({name, hasLoaded, loadedAfter, events}));
  }
}
