/** One file of a random program, which imports and spells things in one of the ways people do. */
import type {Random} from './random.ts';

/** Something that a file of the program declares. */
export interface Exported {
  readonly name: string;
  readonly file: Source;
  readonly isDefault?: boolean;
}

/** ngc accepts signal functions only in a class whose decorator goes by its own name. */
const NEVER_RENAMED = ['Component', 'Directive'];

export class Source {
  readonly name: string;
  readonly statements: string[] = [];
  readonly #random: Random;
  /** Where constants go that other files import. */
  readonly #shared: Source | null;
  /** A file that exports everything again. */
  readonly #barrel: string | null;
  readonly #imports: string[] = [];
  readonly #locals = new Map<string, string>();
  readonly #coreAsNamespace: boolean;
  #constants = 0;

  constructor(name: string, random: Random, shared: Source | null, barrel: string | null) {
    this.name = name;
    this.#random = random;
    this.#shared = shared;
    this.#barrel = barrel;
    this.#coreAsNamespace = random.chance(0.1);
  }

  get text(): string {
    return `${[...this.#imports, ...this.statements, 'export {};'].join('\n')}\n`;
  }

  core(name: string): string {
    if (this.#coreAsNamespace) return `${this.#namespace('@angular/core', 'core')}.${name}`;
    return this.from('@angular/core', name, !NEVER_RENAMED.includes(name));
  }

  from(module: string, name: string, mayRename = true): string {
    return this.#once(`${module} ${name}`, () => {
      const local = mayRename && this.#random.chance(0.06) ? `${name}$` : name;
      this.#imports.push(
        `import {${local === name ? name : `${name} as ${local}`}} from '${module}';`,
      );
      return local;
    });
  }

  /** With `plain`, always an identifier with the class's own name, imported from its own file. */
  refer({name, file, isDefault}: Exported, plain = false): string {
    if (file === this) return name;
    const random = this.#random;
    const module = `./${file.name}`;
    if (isDefault) {
      return this.#once(
        module,
        () => (this.#imports.push(`import ${name} from '${module}';`), name),
      );
    }
    return this.#once(name, () => {
      if (!plain && random.chance(0.1))
        return `${this.#namespace(module, `${file.name}_`)}.${name}`;
      const viaBarrel = !plain && this.#barrel && file !== this.#shared && random.chance(0.15);
      return this.from(viaBarrel ? `./${this.#barrel}` : module, name, !plain);
    });
  }

  /** An expression with the value of `code`, which must name nothing: itself, or a way to it. */
  constant(code: string): string {
    const random = this.#random;
    if (random.chance(0.8)) return code;
    const home = this.#shared && random.chance(0.5) ? this.#shared : this;
    const name = `${home.name.toUpperCase()}_${home.#constants++}`;
    const [declaration, use] = random.pick([
      [`const ${name} = ${code};`, ''],
      [`const ${name} = {value: ${code}};`, '.value'],
      [`const [, ${name}] = [0, ${code}];`, ''],
      [`function ${name}() { return ${code}; }`, '()'],
      [`class ${name} { static readonly value = ${code}; }`, '.value'],
    ]);
    home.statements.push(`export ${declaration}`);
    return this.refer({name, file: home}) + use;
  }

  string(value: string): string {
    return this.constant(JSON.stringify(value));
  }

  /** `code`, or a constant of this file that holds it. */
  local(code: string): string {
    if (this.#random.chance(0.85)) return code;
    const name = `${this.name.toUpperCase()}_${this.#constants++}`;
    this.statements.push(`const ${name} = ${code};`);
    return name;
  }

  #namespace(module: string, local: string): string {
    return this.#once(`* ${module}`, () => {
      this.#imports.push(`import * as ${local} from '${module}';`);
      return local;
    });
  }

  #once(key: string, make: () => string): string {
    const local = this.#locals.get(key) ?? make();
    this.#locals.set(key, local);
    return local;
  }
}

/** An object literal of the entries that have a value. */
export function literal(entries: Readonly<Record<string, string | false | null>>): string {
  const given = Object.entries(entries).filter(([, value]) => value);
  return `{${given.map(([key, value]) => `${key}: ${value}`).join(', ')}}`;
}
