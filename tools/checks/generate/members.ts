/** The bodies of random classes. */
import type {Plan, Planned} from './plan.ts';
import type {Random} from './random.ts';
import {literal, type Source} from './source.ts';

/** What `shared.ts` must export for the members. */
export function sharedStatements(shared: Source): string[] {
  return [
    `export const TOKEN = new ${shared.core('InjectionToken')}<string>('token');`,
    'export interface Options { size: number }',
    'export type Size = "small" | "large";',
    'export class Plain {}',
    'export function toSize(value: Size | Options | Date | null): number { return 0; }',
    'export function Logged(): any { return () => {}; }',
  ];
}

/** Of a generic class, TypeScript 7 infers `<unknown>` for the typings, and 6 `<any>`. */
const UNINFERRED = ': unknown';

export class MemberWriter {
  readonly #random: Random;
  readonly #plan: Plan;
  readonly #owner: Planned;
  readonly #file: Source;

  constructor(random: Random, plan: Plan, owner: Planned) {
    this.#random = random;
    this.#plan = plan;
    this.#owner = owner;
    this.#file = owner.file;
  }

  shared(name: string): string {
    return this.#file.refer({name, file: this.#plan.shared});
  }

  /** Any class of the program, or of Angular. */
  anyClass(mayBeOwner = true, left: readonly Planned[] = []): string {
    const random = this.#random;
    // ngc's class metadata would name a `logged` class by TypeScript's alias, to the same effect.
    const classes = this.#plan.classes.filter(
      (each) => !left.includes(each) && (each !== this.#owner || (mayBeOwner && !each.logged)),
    );
    return random.weighted([
      [classes.length > 0 ? 4 : 0, () => this.#file.refer(random.pick(classes))],
      [2, () => this.#file.core(random.pick(['ElementRef', 'TemplateRef', 'ChangeDetectorRef']))],
      [1, () => this.shared('Plain')],
    ]);
  }

  maybeForward(code: string): string {
    return this.#random.chance(0.2) ? `${this.#file.core('forwardRef')}(() => ${code})` : code;
  }

  construction(): string {
    const parameters = this.#random.several(0, 3, (index) => this.#parameter(`p${index}`));
    return `constructor(${parameters.join(', ')}) {${this.#owner.base ? ' super(); ' : ''}}`;
  }

  #parameter(name: string): string {
    const [random, file] = [this.#random, this.#file];
    const modifiers = ['Optional', 'Self', 'SkipSelf', 'Host']
      .filter(() => random.chance(0.15))
      .map((modifier) => `@${file.core(modifier)}() `);
    const named = random.pick(['', 'private ', 'readonly ']) + name;
    const rest = random.weighted([
      [5, () => `${named}: ${this.#classType()}${random.pick(['', '', ' | null'])}`],
      [2, () => `@${file.core('Inject')}(${this.#token()}) ${named}: ${this.#anyType()}`],
      [1, () => `@${file.core('Attribute')}(${file.string('role')}) ${named}: string`],
    ]);
    return modifiers.join('') + rest;
  }

  #token(): string {
    return this.maybeForward(this.#random.chance(0.5) ? this.shared('TOKEN') : this.anyClass());
  }

  #anyType(): string {
    return this.#random.weighted([
      [2, () => this.#random.pick(['string', 'any', 'number[]', '() => void'])],
      [1, () => this.shared('Options')],
      [1, () => this.#classType()],
    ]);
  }

  /** For a type that the output may name as a value. */
  #classType(): string {
    const neighbours = this.#plan.classes.filter(({file}) => file === this.#file);
    const mayBeDeferred = neighbours.flatMap(({imports}) => imports);
    return this.anyClass(true, this.#random.faults.deferredImports ? mayBeDeferred : []);
  }

  /** Fields that any class may have. */
  state(): string[] {
    const [random, file] = [this.#random, this.#file];
    return random.several(0, 2, (index) => {
      const name = random.pick([`state${index}`, `#state${index}`, `'state-${index}'`]);
      // A private member that names its class makes TypeScript 6 and 7 alias it in queries differently.
      const mayNameOwner = name[0] !== '#' || !/component|directive/.test(this.#owner.kind);
      const value = random.weighted([
        [3, () => `${file.core('signal')}(0${random.pick(['', ',', ', {equal: Object.is}'])})`],
        [1, () => `${file.core('signal')}(0, {debugName: 'own'})`],
        [1, () => `${file.core('computed')}(() => { const inner = ${file.core('signal')}(1); })`],
        [1, () => `${file.core('linkedSignal')}({source: () => 1, computation: () => 2})`],
        [1, () => `${file.core('inject')}(${this.anyClass(mayNameOwner)})`],
      ]);
      return `${name}${UNINFERRED} = ${value};`;
    });
  }

  /** Inputs, outputs, queries, host members and hooks. */
  bindings(): string[] {
    const random = this.#random;
    const hook = random.chance(0.15) ? ['ngOnChanges() {}'] : [];
    const members = random.several(0, 6, (index) => {
      const name = `${this.#owner.name.toLowerCase()}m${index}`;
      return random.weighted([
        [3, () => this.#decoratedInput(name)],
        [3, () => this.#signalBinding(name)],
        [1, () => `@${this.#file.core('Output')}(${this.#alias(name)}) ${name}: any;`],
        [2, () => this.#decoratedQuery(name)],
        [2, () => this.#signalQuery(name)],
        [2, () => this.#hostMember(name)],
        [0.3, () => `@${this.shared('Logged')}() ${name}() {}`],
      ]);
    });
    return [...members, ...hook];
  }

  /** Templates and hosts do not bind inputs by name, so only a class that none uses can require one. */
  #mayRequire(): boolean {
    const owner = this.#owner;
    return !this.#plan.classes.some(
      ({imports, hostDirectives, declarations, base}) =>
        base === owner || [...imports, ...hostDirectives, ...declarations].includes(owner),
    );
  }

  #alias(name: string): string {
    return this.#random.chance(0.3) ? this.#file.string(`${name}-alias`) : '';
  }

  transform(): string {
    const random = this.#random;
    // Earlier releases refuse a transform that is named through a namespace.
    const isPlain = !random.has.reusedImports;
    const core = (name: string): string =>
      isPlain ? this.#file.from('@angular/core', name) : this.#file.core(name);
    return random.weighted([
      [2, () => core(random.pick(['booleanAttribute', 'numberAttribute']))],
      [1, () => this.#file.refer({name: 'toSize', file: this.#plan.shared}, isPlain)],
      [1, () => `(value: ${this.shared('Size')} | Array<${this.shared('Options')}>) => 1`],
      [1, () => random.pick(['() => 0', 'function (this: void, value: string) { return 1; }'])],
    ]);
  }

  #decoratedInput(name: string): string {
    const random = this.#random;
    const fields = random.chance(0.5)
      ? null
      : {
          alias: this.#alias(name),
          required: random.chance(0.2) && String(this.#mayRequire()),
          transform: random.chance(0.5) && this.transform(),
        };
    const options = fields ? literal(fields) : this.#alias(name);
    const other = fields?.transform && random.faults.quotedTransforms ? `${name}X` : `'${name}-x'`;
    const member = random.pick([`${name}: TYPE;`, `set ${name}(v: TYPE) {}`, `${other}: TYPE;`]);
    const type = this.#anyType();
    return `@${this.#file.core('Input')}(${options}) ${member.replace('TYPE', () => type)}`;
  }

  #signalBinding(name: string): string {
    const [random, file] = [this.#random, this.#file];
    const options = random.chance(0.4) ? `{alias: '${name}-alias'}` : '';
    const after = options && `, ${options}`;
    const value = random.weighted([
      [3, () => `${file.core(random.pick(['input', 'model']))}(0${after})`],
      [1, () => `${file.core(random.pick(['input', 'model']))}<string>()`],
      [
        Number(this.#mayRequire()),
        () => `${file.core(random.pick(['input', 'model']))}.required(${options})`,
      ],
      [1, () => `${file.core('input')}(0, {transform: ${this.transform()}})`],
      [2, () => `${file.core('output')}<number>(${options})`],
      [
        1,
        () => `${file.from('@angular/core/rxjs-interop', 'outputFromObservable')}(null!${after})`,
      ],
    ]);
    return `${random.pick(['', 'readonly ', 'protected '])}${name} = ${value};`;
  }

  #decoratedQuery(name: string): string {
    const [random, file] = [this.#random, this.#file];
    const kind = random.pick(['ViewChild', 'ViewChildren', 'ContentChild', 'ContentChildren']);
    const locator = random.chance(0.5) ? file.string(random.pick(['a', 'a, b'])) : this.#token();
    const flag = (): string | false =>
      random.chance(0.3) && file.constant(random.pick(['true', 'false']));
    const options = literal({
      read: random.chance(0.3) && this.anyClass(),
      descendants: flag(),
      static: flag(),
      emitDistinctChangesOnly: flag(),
    });
    return `@${file.core(kind)}(${locator}${options === '{}' ? '' : `, ${options}`}) ${name}: any;`;
  }

  #signalQuery(name: string): string {
    const random = this.#random;
    const kind = random.pick(['viewChild', 'viewChildren', 'contentChild', 'contentChildren']);
    const required = kind.endsWith('Child') && random.chance(0.3) ? '.required' : '';
    const locator = random.chance(0.5) ? random.pick(["'a'", '`a, b`']) : this.#token();
    const options = literal({
      read: random.chance(0.3) && this.anyClass(),
      descendants: random.chance(0.3) && random.pick(['true', 'false']),
    });
    const args = options === '{}' ? locator : `${locator}, ${options}`;
    return `${random.pick(['', 'private '])}${name}${UNINFERRED} = ${this.#file.core(kind)}${required}(${args});`;
  }

  #hostMember(name: string): string {
    const [random, file] = [this.#random, this.#file];
    if (random.chance(0.5)) {
      const target = random.pick(['', 'id', 'class.on', 'style.width.px', 'attr.role', 'class']);
      const member = random.pick([`${name} = 1;`, `get ${name}() { return 1; }`]);
      return `@${file.core('HostBinding')}(${target && file.string(target)}) ${member}`;
    }
    const event = file.string(random.pick(['click', 'window:resize', 'keydown.enter']));
    const args = random.chance(0.5) ? `, ${file.constant("['$event.target', '1']")}` : '';
    return `@${file.core('HostListener')}(${event}${args}) ${name}(...args: any[]) {}`;
  }
}
