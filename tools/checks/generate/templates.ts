/**
 * Random templates and host bindings. With `NO_ERRORS_SCHEMA` they raise none of Angular's errors,
 * but their expressions are not well typed: compile them with `noCheck`.
 */
import type {Random} from './random.ts';
import {messageMetadata, randomAttributes, randomHost} from './template-attributes.ts';
import {Expressions, FIELDS} from './template-expressions.ts';

/** Members that are only read, so that template variables can take their names. */
const SHADOWED = ['e', 'f'];

/** The members that the class must have. */
export const MEMBERS = [...FIELDS, ...SHADOWED].map((name) => `${name}: any;`).join(' ');

export interface RandomTemplateOptions {
  readonly pipes: readonly string[];
  /** The names of directives that match every element. */
  readonly exportAs?: readonly string[];
  /** The names of foreign components. */
  readonly foreign?: readonly string[];
  /** About how many nodes there are. */
  readonly size?: number;
}

export function generateTemplate(random: Random, options: RandomTemplateOptions): string {
  return new TemplateWriter(random, options).view({
    variables: SHADOWED,
    anchors: [],
    inMessage: false,
  });
}

export function generateHost(random: Random): Record<string, string> {
  return randomHost(random, new Expressions(random, {variables: [], pipes: []}));
}

/** Where a node stands. Its lists grow as the view declares names. */
interface Place {
  readonly variables: string[];
  /** The references that a `@defer` trigger can name. */
  readonly anchors: string[];
  readonly inMessage: boolean;
  /** Inside the `@error` of a `@boundary`, ngc fails on messages and on other boundaries. */
  readonly inHandler?: boolean;
}

const TAGS = ['div', 'div', 'span', 'a', 'x-box', 'form', 'ng-container', 'object'];
const LEAVES = ['input', 'img', 'br', 'link'];
const TEXTS = ['text', ' two  words ', '\n  ', '&lt;&nbsp;', ':a `b` $ \\', '\u2028é', '"*/"'];
const LOOP_VARIABLES = ['$index', '$count', '$first', '$last', '$even', '$odd'];

class TemplateWriter {
  readonly #random: Random;
  readonly #options: RandomTemplateOptions;
  #budget: number;
  #names = 0;

  constructor(random: Random, options: RandomTemplateOptions) {
    this.#random = random;
    this.#options = options;
    this.#budget = options.size ?? 2 + random.below(14);
  }

  /** The content of a view inside `outer`, which also sees `variables`. */
  view(outer: Place, ...variables: string[]): string {
    return this.#nodes(inside(outer, variables), 1);
  }

  #nodes(place: Place, least = 0): string {
    return this.#random.several(least, 4, () => this.#node(place)).join('');
  }

  #fresh(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  /** A name for the first variable of a node, which may hide a member or an outer variable. */
  #shadowing(prefix: string): string {
    return this.#random.chance(0.3) ? this.#random.pick(SHADOWED) : this.#fresh(prefix);
  }

  #code({variables}: Place): Expressions {
    return new Expressions(this.#random, {variables, pipes: this.#options.pipes});
  }

  #node(place: Place): string {
    const random = this.#random;
    const nests = this.#budget-- > 0 ? 1 : 0;
    const apart = place.inMessage ? 0 : nests;
    return random.weighted([
      [2, () => random.pick(TEXTS)],
      [3, () => this.#code(place).interpolation()],
      [8 * nests, () => this.#element(place)],
      [1.5 * nests, () => this.#template(place)],
      [1 * nests, () => this.#projection(place)],
      [1.5, () => this.#let(place)],
      [2 * nests, () => this.#if(place)],
      [2 * nests, () => this.#for(place)],
      [1 * nests, () => this.#switch(place)],
      [1 * nests, () => this.#defer(place)],
      [
        place.inHandler || !random.has.boundaryBlocks ? 0 : 0.5 * apart,
        () => this.#boundary(place),
      ],
      [this.#options.foreign?.length ? apart : 0, () => this.#foreign(place)],
      [place.inMessage ? 1.5 : 0.3, () => this.#icu(place, 0)],
    ]);
  }

  /** Perhaps a `*dir` attribute, and the place inside it. */
  #structural(place: Place): [string[], Place] {
    const random = this.#random;
    if (!random.chance(0.2)) return [[], place];
    const value = this.#code(place).binding();
    const [item, index] = [this.#shadowing('v'), this.#fresh('v')];
    return random.pick<[string[], Place]>([
      [['*bare'], inside(place, [])],
      [[`*when="${value}"`], inside(place, [])],
      [[`*when="(${value}) as ${item}; else: a"`], inside(place, [item])],
      [[`*each="let ${item} of (${value}); let ${index} = index"`], inside(place, [item, index])],
    ]);
  }

  #references(place: Place, exportAs: readonly string[] = []): string[] {
    if (!this.#random.chance(0.25)) return [];
    return this.#random.several(1, 2, (index) => {
      const name = index === 0 ? this.#shadowing('ref') : this.#fresh('ref');
      place.variables.push(name);
      if (exportAs.length > 0 && this.#random.chance(0.3)) {
        return `#${name}="${this.#random.pick(exportAs)}"`;
      }
      return `#${name}`;
    });
  }

  /** Perhaps an `i18n` attribute, and the place inside it. */
  #message(place: Place): [string[], Place] {
    if (place.inMessage || place.inHandler || !this.#random.chance(0.2)) return [[], place];
    return [[`i18n${messageMetadata(this.#random)}`], {...place, inMessage: true}];
  }

  #element(outer: Place): string {
    const random = this.#random;
    const [structural, place] = this.#structural(outer);
    const isLeaf = random.chance(0.15);
    // A foreign component is not recognised inside another namespace.
    const tags = this.#options.foreign?.length ? TAGS : [...TAGS, 'svg', 'math'];
    const tag = random.pick(isLeaf ? LEAVES : tags);
    const references = this.#references(place, this.#options.exportAs);
    if (tag !== 'ng-container') {
      place.anchors.push(
        ...references.filter((text) => /^#ref\d+$/.test(text)).map((t) => t.slice(1)),
      );
    }
    const attributes = randomAttributes(random, this.#code(place), true).filter(
      (text) => tag !== 'ng-container' || !/^\[?attr\./.test(text),
    );
    const start = (more: string[]): string =>
      `<${[tag, ...random.shuffled([...structural, ...references, ...attributes, ...more])].join(' ')}`;
    if (isLeaf) return `${start([])}/>`;
    if (random.chance(0.03) && !place.inMessage) {
      return `${start(['ngNonBindable'])}>${random.pick(['', '{{a}}<b [c]="d"></b>'])}</${tag}>`;
    }
    const [message, content] = this.#message(place);
    return `${start(message)}>${this.#nodes(content)}</${tag}>`;
  }

  #template(outer: Place): string {
    const random = this.#random;
    const [structural, place] = this.#structural(outer);
    const variables = random.several(0, 2, () => this.#fresh('v'));
    const [message, content] = structural.length > 0 ? [[], place] : this.#message(place);
    const attributes = [
      ...structural,
      ...message,
      ...this.#references(place),
      ...variables.map((name, i) => (i === 0 ? `let-${name}` : `let-${name}="key"`)),
      ...randomAttributes(random, this.#code(place), false),
    ];
    return `<ng-template ${attributes.join(' ')}>${this.view(content, ...variables)}</ng-template>`;
  }

  #projection(outer: Place): string {
    const random = this.#random;
    const [structural, place] = this.#structural(outer);
    const select = random.pick(['', '', 'select="p"', 'select="a[b=c].d, :not(e)"']);
    const other = random.pick(['', '', 'ngProjectAs=".f"', 'class="g" id="h"']);
    const fallback = !place.inMessage && random.chance(0.4) ? this.view(place) : '';
    return `<ng-content ${structural.join('')} ${select} ${other}>${fallback}</ng-content>`;
  }

  #let(place: Place): string {
    const name = this.#fresh('let');
    const text = `@let ${name} = ${this.#code(place).binding()};`;
    place.variables.push(name);
    return text;
  }

  #if(place: Place): string {
    const random = this.#random;
    const branch = (index: number): string => {
      const alias = random.chance(0.3) ? [this.#shadowing('v')] : [];
      const head = [this.#code(place).binding(), ...alias].join('; as ');
      return `@${index > 0 ? 'else ' : ''}if (${head}) {${this.view(place, ...alias)} }`;
    };
    const branches = random.several(1, random.chance(0.4) ? 3 : 1, branch);
    return branches.join(' ') + (random.chance(0.3) ? ` @else {${this.view(place)} }` : '');
  }

  #for(place: Place): string {
    const random = this.#random;
    const item = this.#shadowing('v');
    const aliases = random.several(0, 2, () => [this.#fresh('v'), random.pick(LOOP_VARIABLES)]);
    const keys = new Expressions(random, {
      withoutArrows: !random.has.arrowsInTrack,
      variables: [item, '$index'],
      pipes: [],
      inFunction: true,
    });
    const simple = [item, '$index', `${item}.id`, 'a($index)', `a($index, ${item})`, `(${item})`];
    const track = random.chance(0.7) ? random.pick(simple) : keys.binding();
    const lets =
      aliases.length > 0 ? `; let ${aliases.map((pair) => pair.join(' = ')).join(', ')}` : '';
    const head = `${item} of ${this.#code(place).binding()}; track ${track}${lets}`;
    const variables = [item, item, random.pick(LOOP_VARIABLES), ...aliases.map(([name]) => name)];
    const empty = random.chance(0.3) ? ` @empty {${this.view(place)} }` : '';
    return `@for (${head}) {${this.view(place, ...variables)} }${empty}`;
  }

  #switch(place: Place): string {
    const random = this.#random;
    const code = this.#code(place);
    const heads = random.several(0, 4, () => `@case (${code.binding(random.below(2))})`);
    if (random.chance(0.5)) heads.splice(random.below(heads.length + 1), 0, '@default');
    // ngc cannot translate cases that share a body.
    const cases = heads.map((head, i) =>
      i < heads.length - 1 && !place.inMessage && random.chance(0.2) && random.has.casesInARow
        ? head
        : `${head} {${this.view(place)} }`,
    );
    return `@switch (${code.binding()}) { ${cases.join(' ')} }`;
  }

  #defer(place: Place): string {
    const random = this.#random;
    const hasPlaceholder = random.chance(0.5);
    const targets = [...place.anchors, ...(hasPlaceholder ? [''] : [])];
    const triggers = ['', 'prefetch ', 'hydrate '].flatMap((phase) => {
      if (!random.chance(phase ? 0.3 : 0.7)) return [];
      if (phase === 'hydrate ' && random.chance(0.2)) return ['hydrate never'];
      const watching = phase === 'hydrate ' ? [''] : targets;
      const kinds = [
        random.pick(['on idle', random.has.idleTimeout ? 'on idle(50ms)' : 'on idle']),
        'on immediate',
        'on timer(1.5s)',
        `when ${this.#code(place).binding()}`,
        ...(watching.length > 0 ? watchers(random, watching) : []),
      ];
      return random
        .shuffled(kinds)
        .slice(0, 1 + random.below(3))
        .map((kind) => phase + kind);
    });
    const block = (head: string, parameters: readonly string[], body: string): string =>
      ` @${head} ${random.pick(['', ...parameters])} {${body}}`;
    const others = [
      hasPlaceholder &&
        block(
          'placeholder',
          ['(minimum 5ms)', '(minimum 0ms)'],
          `<section>${this.view(place)}</section>`,
        ),
      random.chance(0.3) &&
        block('loading', ['(after 1s)', '(minimum 2ms; after 3ms)'], `${this.view(place)} `),
      random.chance(0.3) && block('error', [], `${this.view(place)} `),
    ];
    const head = triggers.length > 0 ? `(${random.shuffled(triggers).join('; ')})` : '';
    return `@defer ${head} {${this.view(place)} }${random.shuffled(others.filter(Boolean)).join('')}`;
  }

  #boundary(place: Place): string {
    const random = this.#random;
    const handlers = random
      .several(1, 2, (index) => index)
      .map((index, _, all) => {
        const error = this.#fresh('v');
        const isLast = index === all.length - 1;
        // Here ngc writes broken code for legacy `?.` chains and for arrow functions.
        const tests = new Expressions(random, {
          variables: [...place.variables, error],
          pipes: [],
          withoutSafeAccess: true,
          withoutArrows: true,
        });
        const when = !isLast || random.chance(0.3) ? `; when ${tests.binding(1)}` : '';
        return ` @error (let ${error} = $error${when}) {${this.view({...place, inHandler: true}, error, '$error', '$reset')} }`;
      });
    return `@boundary {${this.view(place)} }${handlers.join('')}`;
  }

  #foreign(place: Place): string {
    const random = this.#random;
    const tag = random.pick(this.#options.foreign ?? []);
    const code = this.#code(place).inCallback();
    const props = random.several(0, 3, (i) =>
      random.pick([`s${i}="t"`, `s-${i}="u"`, `[p${i}]="${code.binding()}"`]),
    );
    const blocks = random.several(0, 2, (i) => {
      const variables = random.several(0, 2, () => this.#fresh('v'));
      const lets = variables.length > 0 ? `; let ${variables.join(', ')}` : '';
      return `@content (slot${i}${lets}) {${this.view(place, ...variables)} }`;
    });
    const children = random.chance(0.5) ? this.view(place) : '';
    return `<${tag} ${props.join(' ')}>${blocks.join('')}${children}</${tag}>`;
  }

  #icu(place: Place, depth: number): string {
    const random = this.#random;
    const code = this.#code(place);
    const part = (): string =>
      random.weighted([
        [3, () => random.pick(['one', ' some ', '`:'])],
        [2, () => `{{${code.name()}${random.pick(['', '.p', '?.p', ' + 1'])}}}`],
        [1, () => `<b>{{${code.name()}}}</b>`],
        [depth < 2 ? 0.5 : 0, () => this.#icu(place, depth + 1)],
      ]);
    const [type, ...values] = random.pick([
      ['plural', '=0', '=1', 'other'],
      ['select', 'x', 'other'],
      ['select', '2', '1'],
    ]);
    const cases = values.map((value) => `${value} {${random.several(1, 2, part).join('')}}`);
    return ` {${code.name()}${random.pick(['', '.n'])}, ${type}, ${cases.join(' ')}}`;
  }
}

function inside(outer: Place, variables: readonly string[]): Place {
  return {...outer, variables: [...outer.variables, ...variables], anchors: [...outer.anchors]};
}

/** A trigger of each kind that watches one of `targets`; '' stands for the implicit one. */
function watchers(random: Random, targets: readonly string[]): string[] {
  const watching = (kind: string): string => {
    const target = random.pick(targets);
    if (kind === 'viewport' && random.chance(0.4) && random.has.viewportOptions) {
      return `on viewport({${target && `trigger: ${target}, `}rootMargin: '1px', threshold: [0, 1]})`;
    }
    return `on ${kind}${target && `(${target})`}`;
  };
  return ['hover', 'interaction', 'viewport'].map(watching);
}
