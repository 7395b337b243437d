/** The members of a generated class. */
import {anonymous} from './expressions.ts';
import type {FileWriter} from './writer.ts';

export interface ClassPlan {
  /** Null for an anonymous class. */
  readonly name: string | null;
  readonly isDerived: boolean;
  readonly isAbstract: boolean;
  /** Whether it may have decorators that are not Angular's. */
  readonly takesDecorators: boolean;
  /** No static `#private` member, `this` or `super`: TypeScript refuses them, or ngc breaks them. */
  readonly hasBareStatics: boolean;
  /** Angular's decorator on it. */
  readonly role: 'Component' | 'Directive' | 'Injectable' | 'Pipe' | null;
}

export class ClassBodyWriter {
  readonly #file: FileWriter;
  readonly #plan: ClassPlan;
  /** How to read the members written so far. */
  readonly #instanceReads: string[] = [];
  readonly #staticReads: string[] = [];
  readonly #freeKeys: string[];

  constructor(file: FileWriter, plan: ClassPlan) {
    this.#file = file;
    this.#plan = plan;
    this.#freeKeys = file.random.shuffled(file.keys);
  }

  write(): string[] {
    const file = this.#file;
    const {random} = file;
    const members = random.several(0, 5, () =>
      random.weighted([
        [6, () => this.#field()],
        [3, () => this.#method()],
        [1, () => this.#accessors()],
        [1, () => this.#erased()],
        [0.5, () => `static { out(${this.#value(true)}); }`],
        [
          file.has('comments') ? 2 : 0.1,
          () =>
            random.pick([
              '/** Has no constructor() of its own. */',
              '// super(...arguments) }',
              ';',
            ]),
        ],
      ]),
    );
    if (random.chance(0.4))
      members.splice(random.below(members.length + 1), 0, this.#construction());
    if (this.#plan.role === 'Pipe') members.push('transform(value: any) { return value; }');
    const reads = [
      ...this.#instanceReads.map((read) => `this${read}`),
      ...this.#staticReads.map((read) => this.#throughName(read)),
    ];
    return [...members, `report() { return [${reads.join(', ')}]; }`];
  }

  #throughName(read: string): string {
    return `${this.#plan.name ?? '(this.constructor as any)'}${read}`;
  }

  #decorators(): string {
    const file = this.#file;
    if (!this.#plan.takesDecorators || !file.uses('decorators', 0.3)) return '';
    return file.random.several(1, 2, () => foreignDecorator(file)).join('');
  }

  /** Angular's decorators and others, in any order. */
  #decoratorsWith(angular: readonly string[], isPlain: boolean): string {
    const {random} = this.#file;
    const {role} = this.#plan;
    const takes = isPlain && (role === 'Component' || role === 'Directive') && random.chance(0.5);
    const [name, args] = random.pick(angular).split('(');
    const own = takes ? `@${this.#file.angular(name)}(${args} ` : '';
    return random.shuffled([own, this.#decorators()]).join('');
  }

  /** The key as it is declared, and as it is read. */
  #key(prefix: string, isStatic: boolean): readonly [key: string, read: string] {
    const file = this.#file;
    const name = file.fresh(prefix);
    if (!(isStatic && this.#plan.hasBareStatics) && file.uses('private names', 0.3))
      return [`#${name}`, `.#${name}`];
    if (file.uses('computed keys')) {
      const constant = file.random.chance(0.5) && this.#freeKeys.pop();
      if (constant) return [`[${constant}]`, `[${constant}]`];
      // A key must be a name, so a getter reports when it is read.
      file.imports.push(
        `const ${name}Key = {get value(): '${name}' { return ${file.step(`'${name}'`)}; }};`,
      );
      return [`[${name}Key.value]`, `['${name}']`];
    }
    const number = file.fresh('1');
    return file.random.weighted<readonly [string, string]>([
      [12, () => [name, `.${name}`]],
      [1, () => [`'${name}-é'`, `['${name}-é']`]],
      [0.5, () => [number, `[${number}]`]],
    ]);
  }

  #value(isStatic: boolean): string {
    const file = this.#file;
    const {name, isDerived} = this.#plan;
    const hasThis = !(isStatic && this.#plan.hasBareStatics);
    const earlier = (isStatic ? this.#staticReads : this.#instanceReads).map(
      (read) => `(this as any)${read}`,
    );
    return file.random.weighted([
      [4, () => file.step(file.random.pick(['1', ...file.values]))],
      [2, () => anonymous(file)],
      [hasThis ? 1 : 0, () => file.step(file.random.pick(['this', '() => this']))],
      [hasThis && earlier.length > 0 ? 2 : 0, () => file.step(file.random.pick(earlier))],
      [
        name ? 1 : 0,
        () =>
          file.step(
            file.random.pick([`${name}`, `() => ${name}`, `{${name}}`, `[{${name}: 1}, ${name}]`]),
          ),
      ],
      [
        hasThis && isDerived ? 1 : 0,
        () => file.step(isStatic ? 'super.shared' : 'super.inherited()'),
      ],
      [this.#plan.role && !isStatic ? 1 : 0, () => `${file.angular('signal')}(${file.step()})`],
    ]);
  }

  #note(read: string, isStatic: boolean): void {
    if (isStatic) this.#staticReads.push(read);
    else this.#instanceReads.push(read);
  }

  #field(): string {
    const file = this.#file;
    const {random, settings} = file;
    const isStatic = random.chance(0.3);
    const [key, read] = this.#key('field', isStatic);
    const isHashed = key.startsWith('#');
    const isAccessor = settings.hasAutoAccessors && file.uses('auto-accessors');
    const isPlain = !isStatic && read === `.${key}` && !isHashed;
    const decorators = this.#takesNone(key)
      ? ''
      : this.#decoratorsWith(['Input()', `HostBinding('attr.${file.fresh('x')}')`], isPlain);
    const access = isHashed ? '' : file.maybe(random.pick(['public ', 'protected ']), 0.2);
    const modifiers = `${access}${isStatic ? 'static ' : ''}${isAccessor ? 'accessor ' : file.maybe('readonly ', 0.15)}`;
    const type = `: ${random.pick(file.types)}`;
    const rest = random.chance(0.7)
      ? random.pick([` = ${this.#value(isStatic)}`, `${type} = ${file.step()}`])
      : `${file.maybe(isStatic || isAccessor ? '' : random.pick(['?', '!']), 0.6)}${type}`;
    this.#note(read, isStatic);
    return `${decorators}${modifiers}${key}${rest};`;
  }

  #takesNone(key: string): boolean {
    return key.startsWith('#') && this.#file.settings.decorators === 'legacy';
  }

  #method(): string {
    const file = this.#file;
    const {random} = file;
    const isStatic = random.chance(0.25);
    const [key, read] = this.#key('method', isStatic);
    const isPlain = !isStatic && read === `.${key}` && !key.startsWith('#');
    const isBare = this.#takesNone(key);
    const head = isStatic ? 'static ' : '';
    const kind = random.pick(['', '', '', 'async ', '*', 'async *']);
    const overload = kind === '' && isPlain ? file.maybe(`${key}(): any; `, 0.2) : '';
    const parameters = random.several(
      0,
      2,
      () =>
        `${isBare ? '' : this.#parameterDecorators()}${file.fresh('p')}?: ${random.pick(file.types)}`,
    );
    const decorators = isBare
      ? ''
      : this.#decoratorsWith([`HostListener('${file.fresh('event')}')`], isPlain);
    const type = kind === '' ? file.maybe(`: ${random.pick(file.types)}`) : '';
    const body = `{ return ${file.step(this.#value(isStatic))}; }`;
    this.#note(`${read}()`, isStatic);
    return `${overload}${decorators}${head}${kind}${key}(${parameters.join(', ')})${type} ${body}`;
  }

  #accessors(): string {
    const file = this.#file;
    const isStatic = file.random.chance(0.25);
    const head = isStatic ? 'static ' : '';
    const [key, read] = this.#key('pair', isStatic);
    const isPlain = !isStatic && read === `.${key}` && !key.startsWith('#');
    const type = file.random.pick(file.types);
    const [first, second] = file.random.shuffled([
      `${head}get ${key}(): ${type} { return ${file.step()}; }`,
      `${head}set ${key}(value: ${type}) { out(value); }`,
    ]);
    this.#note(read, isStatic);
    return `${this.#takesNone(key) ? '' : this.#decoratorsWith(['Input()'], isPlain)}${first} ${second}`;
  }

  /** A member that leaves no code of its own, though a decorator on it still runs. */
  #erased(): string {
    const file = this.#file;
    const {random} = file;
    const constant = file.uses('computed keys') && this.#freeKeys.pop();
    const key = constant ? `[${constant}]` : file.fresh('erased');
    const type = random.pick(file.types);
    const decorators =
      file.settings.decorators === 'legacy' ? this.#decoratorsWith(['Input()'], !constant) : '';
    const forms = [`${decorators}declare ${key}: ${type};`, `${key}?(): ${type};`];
    const abstract = [
      `${decorators}abstract ${key}: ${type};`,
      `abstract ${key}(): void;`,
      `abstract get ${key}(): 1;`,
    ];
    return random.pick(this.#plan.isAbstract ? [...forms, ...abstract, ...abstract] : forms);
  }

  #parameterDecorators(): string {
    return this.#file.settings.decorators === 'legacy' ? this.#decorators() : '';
  }

  #construction(): string {
    const file = this.#file;
    const {random} = file;
    const {isDerived, role} = this.#plan;
    const injects = role !== null && file.settings.decorators === 'legacy';
    const parameters = random.several(0, role && !injects ? 0 : 3, () => {
      const token = injects ? `@${file.angular('Inject')}(${file.label()}) ` : '';
      const modifier = random.pick(['', 'public ', 'private ', 'readonly ', 'protected readonly ']);
      const type = random.pick(file.types);
      return `${token}${this.#parameterDecorators()}${modifier}${file.fresh('p')}${random.pick([`?: ${type}`, `: ${type} = ${file.step()}`])}`;
    });
    const call = `super(${random.pick(['', '...arguments', file.step()])})`;
    const nested = random.pick([`(${call});`, `try { ${call}; } finally { out('after'); }`]);
    const start = isDerived
      ? `${file.maybe(`${file.step()}; `)}${file.uses('nested super', 0.08) ? nested : `${call};`}`
      : '';
    const directive =
      parameters.length === 0 && file.uses('directives', 0.05) ? "'use client'; " : '';
    return `${role ? '' : file.maybe('constructor(); ', 0.1)}constructor(${parameters.join(', ')}) { ${directive}${start} out(Object.keys(this)); }`;
  }
}

export function foreignDecorator(file: FileWriter): string {
  const label = file.label();
  return file.random.pick([
    `@decorate(${label}) `,
    `@decorate(${label}) `,
    `@replace(${label}) `,
    `@(decorate(${label}) as any) `,
    `@decorate(${label}, ${file.random.pick(file.values)}) `,
  ]);
}
