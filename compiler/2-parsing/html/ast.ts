/** Markup before Angular's meaning is given to it. Spans are offsets into the template's text. */
import type {Span} from '../../1-foundations/text/source.ts';

export type MarkupNode =
  MarkupElement | MarkupText | MarkupComment | MarkupIcu | MarkupBlock | MarkupLet;

/** Text or an attribute's value. Its span begins after any leading white space. */
export interface CharacterData extends Span {
  /** Where it begins, white space included. */
  readonly fullStart: number;
  /** With entities decoded and line endings normalised. */
  readonly value: string;
  /** The same with line endings as written, so that offsets into it lead back to the template. */
  readonly verbatim: string;
  readonly inserts: Insert[];
  /** Whether a first line break was dropped, as after `<pre>`. `value` is without it. */
  readonly dropsLineBreak: boolean;
}

/** An entity or an interpolation in character data. */
export interface Insert extends Span {
  readonly kind: 'entity' | 'interpolation';
  /** What an entity stands for, or what an interpolation has between its braces, as written. */
  readonly content: string;
}

export interface MarkupText extends CharacterData {
  readonly kind: 'text';
}

export interface MarkupComment extends Span {
  readonly kind: 'comment';
}

export interface MarkupAttribute extends Span {
  /** `:xlink:href` for a name with a prefix. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly data: CharacterData | null;
}

/** A node that is never closed ends where its opening does. */
interface Parent {
  readonly start: number;
  end: number;
  readonly openSpan: Span;
  closeSpan: Span | null;
  readonly children: MarkupNode[];
}

export interface MarkupElement extends Parent {
  readonly kind: 'element';
  /** `:svg:rect` for a name in a namespace. */
  readonly name: string;
  readonly attributes: readonly MarkupAttribute[];
  /** In a selectorless template, `Card` for `<Card:a>`, whose `name` is `a`. */
  readonly component: string | null;
  readonly directives: readonly MarkupDirective[];
}

/** `@Name(attributes)`, in a selectorless template. Its span is that of the name. */
export interface MarkupDirective extends Span {
  readonly name: string;
  readonly attributes: readonly MarkupAttribute[];
}

/** Code that is not decoded in any way: a block's parameter, or the value of an ICU or a `@let`. */
export interface Code extends Span {
  readonly text: string;
}

export interface MarkupBlock extends Parent {
  readonly kind: 'block';
  readonly name: string;
  readonly nameSpan: Span;
  readonly parameters: readonly Code[];
}

export interface MarkupLet extends Span {
  readonly kind: 'let';
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Code;
}

/** `{value, type, a {…} b {…}}` */
export interface MarkupIcu extends Span {
  readonly kind: 'icu';
  readonly value: Code;
  readonly type: string;
  readonly cases: readonly {readonly value: string; readonly children: MarkupNode[]}[];
}
