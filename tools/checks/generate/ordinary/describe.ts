/** Says all that a program can learn of a value, without running any of its code. */

/** What Angular's JIT compiler can find in the text of a class. */
const TELLING_TEXTS = {
  derived: /^class\s+[\w$]*\s*extends\s+[^{]+\{/,
  constructs: /^class\s+[\w$]*\s*extends[^]*constructor\s*\(/,
  delegates: /^class\s+[\w$]*\s*extends[^]*constructor\s*\(\)\s*\{[^}]*super\(\.\.\.arguments\)/,
};

export function describeValue(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(withoutCode(value));
  if (Object.is(value, -0)) return '-0';
  if (value === null || (typeof value !== 'object' && typeof value !== 'function'))
    return String(value);
  if (value instanceof RegExp) return String(value);
  if (value === globalThis || value instanceof Promise) return value.constructor.name;
  const title =
    typeof value === 'function'
      ? describeFunction(value)
      : `<${nameOf(Object.getPrototypeOf(value)?.constructor)}>`;
  if (depth === 0) return title;
  const properties = Reflect.ownKeys(value).map((key) => {
    const {
      value: inner,
      get,
      set,
      enumerable,
      writable,
    } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    const marks = `${enumerable ? '' : '~'}${writable ? '' : '!'}${get ? 'get ' : ''}${set ? 'set ' : ''}`;
    // Angular's definitions are compared as code, by the other generators.
    return `${marks}${String(key)}: ${String(key).startsWith('ɵ') ? describeOwner(inner, value) : describeValue(inner, depth - 1)}`;
  });
  return `${title} {${properties.join(', ')}}`;
}

/** An operator may have turned a function into its text, whose layout is not promised. */
function withoutCode(text: string): string {
  return /=>|class |function/.test(text) ? 'code' : text;
}

function describeOwner(definition: unknown, holder: object): string {
  const {type, token} = Object(definition);
  return `${typeof definition} ${(type ?? token) === holder}`;
}

function nameOf(value: unknown): string {
  return typeof value === 'function'
    ? String(Object.getOwnPropertyDescriptor(value, 'name')?.value)
    : '';
}

function describeFunction(value: object): string {
  const text = Function.prototype.toString.call(value);
  const told = Object.entries(TELLING_TEXTS).flatMap(([name, pattern]) =>
    pattern.test(text) ? name : [],
  );
  return [`function '${nameOf(value)}'`, ...told].join(' ');
}
