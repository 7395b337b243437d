/** A planned class as source text. */
import {componentFields, listOf, type Entries, type Resources} from './component.ts';
import {MemberWriter} from './members.ts';
import type {Plan, Planned} from './plan.ts';
import type {Random} from './random.ts';
import {literal} from './source.ts';
import {generateHost, MEMBERS} from './templates.ts';

export interface ClassOptions {
  /** Whether a class may have a decorator that is not Angular's. */
  readonly foreignDecorators: boolean;
}

export class ClassWriter {
  readonly #random: Random;
  readonly #plan: Plan;
  readonly #planned: Planned;
  readonly #members: MemberWriter;
  readonly #resources: Resources;

  constructor(random: Random, plan: Plan, planned: Planned, resources: Resources) {
    this.#random = random;
    this.#plan = plan;
    this.#planned = planned;
    this.#members = new MemberWriter(random, plan, planned);
    this.#resources = resources;
  }

  write({foreignDecorators}: ClassOptions): string {
    const [random, members] = [this.#random, this.#members];
    const {kind, name, file, base, isDefault, logged} = this.#planned;
    const isDirective = kind === 'component' || kind === 'directive';
    const fields = Object.fromEntries(random.shuffled(Object.entries(this.#fields())));
    const argument = literal(fields);
    const decorators = [
      `@${file.core(kind[0].toUpperCase() + kind.slice(1))}(${argument === '{}' && random.chance(0.5) ? '' : argument})`,
      ...(kind === 'pipe' && random.chance(0.2) ? [`@${file.core('Injectable')}()`] : []),
      ...(foreignDecorators && logged ? [`@${members.shared('Logged')}()`] : []),
    ];
    const body = [
      ...(isDirective ? [MEMBERS, ...members.bindings()] : []),
      ...(kind === 'pipe' ? ['transform(value: any, ...args: any[]) { return value; }'] : []),
      ...(kind === 'ngModule' ? [this.#forRoot()] : []),
      ...(kind !== 'service' && random.chance(0.5) ? [members.construction()] : []),
      ...members.state(),
    ];
    const generic = kind !== 'ngModule' && random.chance(0.1) ? '<T = any>' : '';
    const heritage = base ? ` extends ${file.refer(base)}` : '';
    return [
      ...random.shuffled(decorators),
      `export ${isDefault ? 'default ' : ''}class ${name}${generic}${heritage} {`,
      ...random.shuffled(body).map((member) => `  ${member}`),
      '}',
    ].join('\n');
  }

  #fields(): Entries {
    const [random, planned] = [this.#random, this.#planned];
    const {file, tag} = planned;
    const standalone = planned.standalone ? random.chance(0.2) && 'true' : file.constant('false');
    switch (planned.kind) {
      case 'component':
        return {
          ...this.#directiveFields(),
          ...componentFields(random, this.#plan, planned, this.#members, this.#resources),
          selector: file.string(tag),
          viewProviders: random.chance(0.1) && this.#providers(),
          standalone,
        };
      case 'directive':
        return {...this.#directiveFields(), selector: file.string(`[${tag}]`), standalone};
      case 'pipe':
        return {
          name: file.string(tag),
          pure: random.chance(0.3) && file.constant('false'),
          standalone,
        };
      case 'injectable':
        return this.#injectableFields();
      case 'service':
        return {
          autoProvided: random.chance(0.3) && random.pick(['true', 'false']),
          factory: random.chance(0.3) && '() => { return {}; }',
        };
      case 'ngModule':
        return this.#moduleFields();
    }
  }

  #directiveFields(): Entries {
    const [random, members] = [this.#random, this.#members];
    const {file, tag, hostDirectives} = this.#planned;
    const host = (each: Planned): string => {
      const directive = members.maybeForward(file.refer(each));
      const exposed = {directive, inputs: `['${each.tag}: ${tag}-${each.tag}']`, outputs: '[]'};
      return random.pick([directive, literal({directive}), literal(exposed)]);
    };
    const listed = () => `{name: 'a', alias: '${tag}-a', transform: ${members.transform()}}`;
    return {
      inputs: `['${tag}', ${file.string(`b: ${tag}-b`)}${random.chance(0.2) ? `, ${listed()}` : ''}]`,
      outputs: random.chance(0.2) && file.constant(`['c', 'd: ${tag}-d']`),
      exportAs: random.chance(0.2) && file.string(`${tag}, ${tag}2`),
      host: random.chance(0.4) && file.constant(JSON.stringify(generateHost(random))),
      queries:
        random.chance(0.1) && `{q: new ${file.core('ContentChildren')}('q', {descendants: true})}`,
      providers: random.chance(0.25) && this.#providers(),
      hostDirectives: hostDirectives.length > 0 && `[${hostDirectives.map(host).join(', ')}]`,
    };
  }

  #providers(): string {
    const [random, members, {file}] = [this.#random, this.#members, this.#planned];
    const provide = (recipe: string): string => `{provide: ${members.shared('TOKEN')}, ${recipe}}`;
    const providers = random.several(0, 2, () =>
      random.weighted([
        [2, () => members.shared('Plain')],
        [1, () => provide(`useExisting: ${members.maybeForward(members.anyClass())}`)],
        [1, () => provide(`useExisting: ${this.#planned.name}`)],
        [1, () => provide('useValue: {a: 1} as const, multi: true')],
        [1, () => provide(`useFactory: () => { const s = ${file.core('signal')}(0); return s; }`)],
      ]),
    );
    return file.local(`[${providers.join(', ')}]`);
  }

  #injectableFields(): Entries {
    const [random, members, {file}] = [this.#random, this.#members, this.#planned];
    const someClass = (): string => members.maybeForward(members.anyClass());
    const dependency = (): string =>
      random.weighted([
        [2, () => members.anyClass()],
        [
          1,
          () =>
            `[new ${file.core(random.pick(['Optional', 'Self', 'SkipSelf']))}(), ${someClass()}]`,
        ],
        [
          1,
          () =>
            `[${file.core('Optional')}, new ${file.core('Inject')}(${members.shared('TOKEN')})]`,
        ],
      ]);
    const deps = () => random.chance(0.5) && `[${random.several(0, 3, dependency).join(', ')}]`;
    const recipe = random.weighted<Entries>([
      [4, () => ({})],
      [1, () => ({useValue: random.pick(['{a: 1}', '1', 'null', 'a ? b : c'])})],
      [1, () => ({useExisting: someClass()})],
      [1, () => ({useClass: someClass(), deps: deps()})],
      [
        1,
        () => ({
          useFactory: random.pick(['() => ({})', 'function () { return 1; }']),
          deps: deps(),
        }),
      ],
    ]);
    const place = () =>
      random.chance(0.7) ? random.pick(["'root'", "'platform'", 'null']) : someClass();
    return {providedIn: random.chance(0.7) && place(), ...recipe};
  }

  #moduleFields(): Entries {
    const [random, planned] = [this.#random, this.#planned];
    const {file, declarations, imports, exports} = planned;
    const list = (classes: readonly Planned[]): string | false =>
      (classes.length > 0 || random.chance(0.2)) && listOf(random, planned, classes, this.#members);
    const configured = imports.filter(({kind}) => kind === 'ngModule' && random.chance(0.4));
    const calls = configured.map((each) => `${file.refer(each)}.forRoot()`);
    const plain = list(imports.filter((each) => !configured.includes(each)));
    return {
      declarations: list(declarations),
      imports: calls.length > 0 ? `[${[...calls, ...(plain ? [plain] : [])].join(', ')}]` : plain,
      exports: list(exports),
      bootstrap: random.chance(0.2) && list(declarations.filter(({kind}) => kind === 'component')),
      providers: random.chance(0.3) && this.#providers(),
      schemas: `[${file.core('NO_ERRORS_SCHEMA')}]`,
      id: random.chance(0.1) && file.string(planned.name),
    };
  }

  /** With a second statement, the compiler has only the return type to go by. */
  #forRoot(): string {
    const {file, name} = this.#planned;
    const type = `${file.core('ModuleWithProviders')}<${name}>`;
    const before = this.#random.pick(['', 'void 0; ']);
    return `static forRoot(): ${type} { ${before}return {ngModule: ${name}, providers: []}; }`;
  }
}
