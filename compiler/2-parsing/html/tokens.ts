import type {Span} from '../../1-foundations/text/source.ts';
import type {
  Code,
  MarkupAttribute,
  MarkupComment,
  MarkupDirective,
  MarkupLet,
  MarkupText,
} from './ast.ts';

export interface TagName {
  /** What stands before a colon, or ''. */
  readonly prefix: string;
  readonly name: string;
  /** The class that a selectorless tag names. The rest then names its host element. */
  readonly component: string | null;
}

export interface OpenTag extends Span, TagName {
  readonly kind: 'openTag';
  readonly attributes: readonly MarkupAttribute[];
  readonly directives: readonly MarkupDirective[];
  /** `broken`: something other than an attribute or a `>` came. */
  readonly ending: '>' | '/>' | 'broken';
}

export interface CloseTag extends Span, TagName {
  readonly kind: 'closeTag';
}

export interface OpenBlock extends Span {
  readonly kind: 'openBlock';
  readonly name: string;
  readonly nameSpan: Span;
  readonly parameters: readonly Code[];
  /** `bodiless`: `@default never;`, or a `@case` that falls through. */
  readonly ending: '{' | 'bodiless';
}

export interface OpenIcu extends Span {
  readonly kind: 'openIcu';
  readonly value: Code;
  readonly type: string;
}

/** Its span is the case's opening brace. */
export interface OpenCase extends Span {
  readonly kind: 'openCase';
  readonly value: string;
  /** The index of the token that closes it, or -1. */
  closer: number;
}

/** `declaration`: a doctype or processing instruction. `broken`: a block or `@let` that is not whole. */
export interface Mark extends Span {
  readonly kind: 'closeBlock' | 'closeCase' | 'closeIcu' | 'declaration' | 'broken' | 'end';
}

export type MarkupToken =
  | OpenTag
  | CloseTag
  | OpenBlock
  | OpenIcu
  | OpenCase
  | Mark
  | MarkupText
  | MarkupComment
  | MarkupLet;
