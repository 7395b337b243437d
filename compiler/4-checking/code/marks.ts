/**
 * What the parts of check code stand for. Most files have no errors, so code is first written with
 * only the marks that TypeScript's side needs, and again with all of them if there is news to place.
 */
import type {Span} from '../../1-foundations/text/source.ts';
import type {Locate} from '../locate.ts';
import type {TypeQuestion} from '../result.ts';
import {Fragment, type Snippet} from './fragments.ts';

export type CodeMark =
  | {readonly kind: 'place'; readonly locate: Locate; readonly span: Span}
  | {readonly kind: 'silent' | 'argument' | 'component' | 'ownMember'}
  | {readonly kind: 'probe' | 'screened'; readonly questions: readonly TypeQuestion[]};

export class Marker {
  readonly #marksAll: boolean;

  constructor(marksAll: boolean) {
    this.#marksAll = marksAll;
  }

  /** An error that starts in `code`, and in no such mark inside it, is shown at `span`. */
  at(locate: Locate, span: Span, code: Snippet): Snippet {
    return this.#marksAll ? new Fragment({kind: 'place', locate, span}, [code]) : code;
  }

  /** Errors in `code` are dropped, whatever marks are inside. */
  silent(code: Snippet): Snippet {
    return this.#marksAll && code ? new Fragment({kind: 'silent'}, [code]) : code;
  }

  /** `code` is one argument of a call. */
  argument(code: Snippet): Snippet {
    return this.#marksAll ? new Fragment({kind: 'argument'}, [code]) : code;
  }

  /** `code` is a part of a value, such as an element, that TypeScript may blame in place of the whole. */
  component(code: Snippet): Snippet {
    return this.#marksAll ? new Fragment({kind: 'component'}, [code]) : code;
  }

  /** `name` is read from the class's own instance. */
  ownMember(name: string): Snippet {
    return this.#marksAll ? new Fragment({kind: 'ownMember'}, [name]) : name;
  }

  /** TypeScript is asked about the type of the expression `code`. */
  probe(code: Snippet, questions: readonly TypeQuestion[]): Snippet {
    return new Fragment({kind: 'probe', questions}, [code]);
  }

  /** The same, but only if the `satisfies` whose operand it is fails. Otherwise the answers are no. */
  screened(code: Snippet, questions: readonly TypeQuestion[]): Snippet {
    return this.#marksAll ? new Fragment({kind: 'screened', questions}, [code]) : code;
  }
}
