/** Translatable messages, as `i18n` attributes and ICU expressions mark them in a template. */
import type {Span} from '../../1-foundations/text/source.ts';

export interface Message extends Span {
  readonly kind: 'message';
  readonly parts: readonly MessagePart[];
  readonly meaning: string;
  readonly description: string;
  /** The id after `@@`, or ''. */
  readonly customId: string;
  /** The custom id, else the digest that Closure's external ids use. */
  readonly id: string;
  readonly legacyIds: readonly string[];
  /** The text that each interpolation or ICU variable placeholder stands for. */
  readonly placeholders: ReadonlyMap<string, Span & {readonly text: string}>;
  /** The message of each ICU placeholder. */
  readonly subMessages: ReadonlyMap<string, Message>;
}

export interface TextPart extends Span {
  readonly kind: 'text';
  readonly text: string;
}
/** An interpolation. */
export interface ValuePlaceholder extends Span {
  readonly kind: 'value';
  readonly name: string;
  readonly source: string;
}
/** An element or a block, and what it holds. A void element has no `closeName`. */
export interface PairedPlaceholder extends Span {
  readonly kind: 'paired';
  readonly startName: string;
  readonly closeName: string | null;
  readonly parts: readonly MessagePart[];
  readonly openSpan: Span;
  readonly closeSpan: Span | null;
}
export interface IcuPart extends Span {
  readonly kind: 'icu';
  /** The variable's placeholder: `VAR_PLURAL`. */
  readonly name: string;
  readonly source: string;
  readonly type: string;
  readonly cases: readonly {readonly value: string; readonly parts: readonly MessagePart[]}[];
}
/** An ICU expression inside a larger message. */
export interface IcuPlaceholder extends Span {
  readonly kind: 'icuPlaceholder';
  readonly name: string;
  readonly icu: IcuPart;
}

export type MessagePart =
  TextPart | ValuePlaceholder | PairedPlaceholder | IcuPart | IcuPlaceholder;
