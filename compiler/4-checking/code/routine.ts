/** The function that holds the check code of one class. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckOptions} from '../options.ts';
import {concat, ts, type Snippet} from './fragments.ts';
import type {CheckImports} from './imports.ts';
import type {Marker} from './marks.ts';

export class Routine {
  readonly options: CheckOptions;
  readonly imports: CheckImports;
  readonly marker: Marker;
  #names = 0;
  #variables: Snippet = '';
  readonly #shared = new Map<string, string>();

  constructor(options: CheckOptions, imports: CheckImports, marker: Marker) {
    this.options = options;
    this.imports = imports;
    this.marker = marker;
  }

  /** To stand at the top of the function. */
  get variables(): Snippet {
    return this.#variables;
  }

  freshName(): string {
    return `${this.imports.prefix}v${this.#names++}`;
  }

  /** A variable of its own, which conditions can narrow apart from others of its type. */
  variable(type: string): string {
    return this.#declare(`!:${type}`);
  }

  /** The same, with a type that is inferred. TypeScript refuses to call its assertion methods. */
  inferredVariable(type: string): string {
    return this.#declare(`=null!as ${type}`);
  }

  /** One variable for all who need just any value of the type. */
  sharedVariable(type: string): string {
    return this.#share(`!:${type}`);
  }

  /**
   * A DOM element with any of the tags. Code in the source itself can find a `document` of the
   * user's, and there each element has a variable of its own, whose error `place` puts at its tag.
   */
  element(tags: readonly string[], place: (code: Snippet) => Snippet): string {
    const tag = tags.length === 1 ? quote(tags[0]) : `null!as ${tags.map(quote).join('|')}`;
    const creation = `document.createElement(${tag})`;
    return this.imports.inline
      ? this.#declare(ts`=${place(creation)}`)
      : this.#share(`=${creation}`);
  }

  #share(definition: string): string {
    let name = this.#shared.get(definition);
    if (!name) this.#shared.set(definition, (name = this.#declare(definition)));
    return name;
  }

  #declare(definition: Snippet): string {
    const name = this.freshName();
    this.#variables = concat(this.#variables, ts`var ${name}${definition};\n`);
    return name;
  }
}
