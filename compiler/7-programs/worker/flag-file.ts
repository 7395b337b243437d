import fs from 'node:fs';

/** Replaces a leading `@file` argument with the lines of that file. */
export function expandFlagFile(args: readonly string[]): string[] {
  const [first, ...rest] = args;
  if (!first?.startsWith('@')) return [...args];
  return [...fs.readFileSync(first.slice(1), 'utf8').split('\n').filter(Boolean), ...rest];
}

/** The `--name=value` arguments that the rules write. Any name may be repeated. */
export class Flags {
  /** What a user added on the command line, which is anything that does not have that form. */
  readonly others: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: readonly string[]) {
    for (const arg of args) {
      const equals = arg.indexOf('=');
      const name = arg.slice(2, equals);
      const value = arg.slice(equals + 1);
      if (!arg.startsWith('--') || equals < 0) this.others.push(arg);
      else if (this.#values.has(name)) this.#values.get(name)?.push(value);
      else this.#values.set(name, [value]);
    }
  }

  all(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  optional(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  one(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new Error(`The argument --${name} is missing.`);
    return value;
  }

  /** The values of the form `key<tab>value`. */
  pairs(name: string): [key: string, value: string][] {
    return this.all(name).map((pair) => {
      const tab = pair.indexOf('\t');
      return [pair.slice(0, tab), pair.slice(tab + 1)];
    });
  }
}
