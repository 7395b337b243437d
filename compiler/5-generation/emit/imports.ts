import type {Node} from 'oxc-parser';
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {namesIn} from '../../3-analysis/classes/edits/marks.ts';

/** The namespace imports that generated code needs in one file: `i0`, `i1` and so on. */
export class GeneratedImports {
  readonly #aliases = new Map<string, string>();
  readonly #taken: ReadonlySet<string>;

  /** An alias avoids whatever looks like one in the text, and the names that escapes spell. */
  constructor({text}: SourceText, tree: Node) {
    this.#taken = new Set([
      ...(text.match(/\bi\d[\d_]*\b/g) ?? []),
      ...(text.includes('\\u') ? namesIn(tree) : []),
    ]);
  }

  readonly nameOf = (module: string, name: string | null): string => {
    let alias = this.#aliases.get(module);
    if (alias === undefined) {
      const base = `i${this.#aliases.size}`;
      alias = base;
      for (let suffix = 1; this.#taken.has(alias); suffix++) alias = `${base}_${suffix}`;
      this.#aliases.set(module, alias);
    }
    return name === null ? alias : `${alias}.${name}`;
  };

  /** By module. */
  get statements(): Map<string, string> {
    return new Map(
      [...this.#aliases].map(([module, alias]) => [
        module,
        `import * as ${alias} from ${quote(module)};`,
      ]),
    );
  }
}
