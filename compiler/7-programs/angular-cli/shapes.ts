/** Reads and wraps the private exports of Angular's builders, whose shape no type vouches for. */
import {refuse} from './announce.ts';

export function fieldOf(owner: unknown, name: string): unknown {
  const hasFields = typeof owner === 'function' || (typeof owner === 'object' && owner !== null);
  return hasFields ? Reflect.get(owner, name) : undefined;
}

/** Puts `wrap`'s result in the place of a function. Returns false if there is none to replace. */
export function replaceFunction(
  owner: unknown,
  name: string,
  wrap: (original: Function) => Function,
): boolean {
  const original = fieldOf(owner, name);
  if (typeof original !== 'function' || typeof owner !== 'object' || owner === null) return false;
  return Reflect.set(owner, name, wrap(original));
}

/** Calls `guard` with the instance before each call of a class's method. */
export function guardMethod(
  exports: unknown,
  className: string,
  method: string,
  guard: (instance: unknown) => void,
): void {
  const isGuarded = replaceFunction(
    fieldOf(fieldOf(exports, className), 'prototype'),
    method,
    (original) =>
      function (this: unknown, ...args: unknown[]): unknown {
        guard(this);
        return Reflect.apply(original, this, args);
      },
  );
  if (!isGuarded) refuse(`Trellis cannot tell whether this release's ${className} will run ngc.`);
}
