/** Reads markup as the parts of one message. */
import type {Span} from '../../1-foundations/text/source.ts';
import {normalizeLineEndings} from '../characters.ts';
import type {
  CharacterData,
  Insert,
  MarkupBlock,
  MarkupElement,
  MarkupIcu,
  MarkupNode,
  MarkupText,
} from '../html/ast.ts';
import {rulesOf} from '../html/elements.ts';
import {skipIndentation} from '../html/text.ts';
import {
  asksToKeepWhitespace,
  collapse,
  keepsWhitespace,
  withoutBlankText,
} from '../html/whitespace.ts';
import {spanOf, type Reporter} from '../report.ts';
import type {IcuPart, MessagePart, PairedPlaceholder} from './ast.ts';
import type {DigestInput} from './digest.ts';
import {PlaceholderNames} from './names.ts';
import {normalizedExpression} from './normalize.ts';

/** `trim` is `collapse` that reaches into ICU messages, and strips the ends of each element's text. */
export type Spacing = 'keep' | 'collapse' | 'trim';

export interface DraftOptions {
  readonly normalizeIcuLineEndings: boolean;
  /** Whether interpolations count by their syntax alone, so that reformatting keeps the id. */
  readonly normalizeExpressions: boolean;
  /** Whether the empty text around an interpolation counts for the id. */
  readonly countEmptyText: boolean;
}

export class Draft {
  readonly parts: MessagePart[] = [];
  outline: readonly DigestInput[] = [];
  readonly placeholders = new Map<string, Span & {readonly text: string}>();
  /** The placeholders that the message gives to its nodes. */
  readonly paired = new Map<MarkupElement | MarkupBlock, PairedPlaceholder>();
  readonly interpolations = new Map<CharacterData, string[]>();
  readonly icus = new Map<MarkupIcu, string>();

  readonly #reporter: Reporter;
  readonly #options: DraftOptions;
  readonly #names = new PlaceholderNames();
  /** Whether an ICU message met now is spelled out, and not put behind a placeholder. */
  #spellsIcus = false;

  constructor(reporter: Reporter, options: DraftOptions) {
    this.#reporter = reporter;
    this.#options = options;
  }

  /** Each use counts. */
  get placeholderCount(): number {
    let count = this.paired.size + this.icus.size;
    for (const names of this.interpolations.values()) count += names.length;
    return count;
  }

  ofNodes(nodes: readonly MarkupNode[], spacing: Spacing): this {
    this.#spellsIcus = isSoleIcu(nodes);
    this.outline = this.#nodes(nodes, spacing, this.parts);
    return this;
  }

  ofAttribute(data: CharacterData): this {
    this.outline = [this.#text(data, (run) => run, this.parts)];
    return this;
  }

  /** Like the methods below, adds to `parts` and returns what the ids are computed from. */
  #nodes(all: readonly MarkupNode[], spacing: Spacing, parts: MessagePart[]): DigestInput[] {
    const nodes = spacing === 'keep' ? all : withoutBlankText(all);
    const outlines: DigestInput[] = [];
    for (const node of nodes) {
      switch (node.kind) {
        case 'text':
          outlines.push(this.#text(node, spacerOf(node, all, spacing), parts));
          break;
        case 'element':
          outlines.push(this.#element(node, spacing, parts));
          break;
        case 'block':
          outlines.push(this.#block(node, spacing, parts));
          break;
        case 'icu':
          outlines.push(this.#icu(node, spacing === 'trim' ? spacing : 'keep', parts));
          break;
        case 'comment':
        case 'let':
          break;
      }
    }
    return outlines;
  }

  #text(data: CharacterData, space: Spacer, parts: MessagePart[]): DigestInput {
    if (data.inserts.length === 0) {
      const text = space(data.value, true, true);
      if (text) parts.push({kind: 'text', start: data.start, end: data.end, text});
      return text;
    }
    const source = this.#reporter.source.text;
    const outlines: DigestInput[] = [];
    const names: string[] = [];
    let text = '';
    let textStart = data.fullStart;
    let from = data.fullStart;
    const addRun = (end: number, isLast: boolean): void => {
      const isFirst = from === data.fullStart;
      const run = normalizeLineEndings(source.slice(from, end));
      const skip = isFirst && data.dropsLineBreak ? 1 : 0;
      text += space(run.slice(skip), isFirst, isLast);
    };
    const endText = (end: number): void => {
      if (text)
        parts.push({kind: 'text', start: skipIndentation(source, textStart, end), end, text});
      if (text || this.#options.countEmptyText) outlines.push(text);
      text = '';
    };
    for (const insert of data.inserts) {
      addRun(insert.start, false);
      from = insert.end;
      if (insert.kind === 'entity') {
        text += insert.content;
        continue;
      }
      endText(insert.start);
      textStart = insert.end;
      outlines.push(this.#interpolation(insert, names, parts));
    }
    addRun(data.end, true);
    endText(data.end);
    if (names.length === 0) return outlines;
    this.interpolations.set(data, names);
    return ['[', listed(outlines), ']'];
  }

  #interpolation(
    {start, end, content}: Insert,
    names: string[],
    parts: MessagePart[],
  ): DigestInput {
    const written = normalizeLineEndings(content);
    const name = this.#names.ofInterpolation(written);
    const {markers, release} = this.#reporter;
    const source = this.#options.normalizeExpressions
      ? normalizedExpression(written, release)
      : written;
    const closing = end - start > content.length + markers.open.length ? markers.close : '';
    this.placeholders.set(name, {start, end, text: markers.open + source + closing});
    names.push(name);
    parts.push({kind: 'value', start, end, name, source});
    return source ? `<ph name="${name}">${source}</ph>` : `<ph name="${name}"/>`;
  }

  #element(element: MarkupElement, spacing: Spacing, parts: MessagePart[]): DigestInput {
    const inner: MessagePart[] = [];
    const outlines = this.#nodes(
      element.children,
      keepsWhitespace(element) ? 'keep' : spacing,
      inner,
    );
    const {name} = element;
    const attributes = element.attributes.filter(
      (each) => spacing === 'keep' || !asksToKeepWhitespace(each),
    );
    const [startName, closeName] = this.#names.ofTag(
      name,
      attributes,
      !element.component && rulesOf(name).isVoid,
    );
    parts.push(this.#pair(element, startName, closeName, `</${name}>`, inner));
    if (closeName === null) return `<ph tag name="${startName}"/>`;
    return [`<ph tag name="${startName}">`, listed(outlines), `</ph name="${closeName}">`];
  }

  #block(block: MarkupBlock, spacing: Spacing, parts: MessagePart[]): DigestInput {
    // Only the cases of a `@switch` have views of their own.
    if (block.name === 'switch')
      return ['[', listed(this.#nodes(block.children, spacing, parts)), ']'];
    const inner: MessagePart[] = [];
    const outlines = this.#nodes(block.children, spacing, inner);
    const [startName, closeName] = this.#names.ofBlock(block);
    const closing = block.closeSpan ? this.#reporter.written(block.closeSpan) : '}';
    parts.push(this.#pair(block, startName, closeName, closing, inner));
    return [`<ph block name="${startName}">`, listed(outlines), `</ph name="${closeName}">`];
  }

  #pair(
    node: MarkupElement | MarkupBlock,
    startName: string,
    closeName: string | null,
    closing: string,
    parts: readonly MessagePart[],
  ): PairedPlaceholder {
    const {start, end, openSpan, closeSpan} = node;
    this.placeholders.set(startName, {...openSpan, text: this.#reporter.written(openSpan)});
    if (closeName !== null)
      this.placeholders.set(closeName, {...spanOf(closeSpan ?? node), text: closing});
    const pair: PairedPlaceholder = {
      kind: 'paired',
      start,
      end,
      startName,
      closeName,
      parts,
      openSpan,
      closeSpan,
    };
    this.paired.set(node, pair);
    return pair;
  }

  #icu(node: MarkupIcu, spacing: Spacing, parts: MessagePart[]): DigestInput {
    const {start, end, type, value} = node;
    const isSpelled = this.#spellsIcus;
    // An object orders the cases as ngc does: whole numbers first, and a repeat in the first's place.
    const byValue: Record<string, {parts: MessagePart[]; outline: DigestInput}> =
      Object.create(null);
    this.#spellsIcus = true;
    for (const {value, children} of node.cases) {
      const parts: MessagePart[] = [];
      byValue[value] = {
        parts,
        outline: [`${value} {[`, listed(this.#nodes(children, spacing, parts)), ']}'],
      };
    }
    this.#spellsIcus = isSpelled;

    const source = this.#options.normalizeIcuLineEndings
      ? normalizeLineEndings(value.text)
      : value.text;
    const cases = Object.entries(byValue).map(([value, {parts}]) => ({value, parts}));
    const outlines = Object.values(byValue).map(({outline}) => outline);
    const outline = ['{', {switchValue: source}, `${type}, `, listed(outlines), '}'];
    const variable = isSpelled ? this.#names.fresh(`VAR_${type}`.toUpperCase()) : '';
    const icu: IcuPart = {kind: 'icu', start, end, name: variable, source, type, cases};
    if (isSpelled) {
      this.placeholders.set(variable, {start: value.start, end: value.end, text: source});
      parts.push(icu);
      return outline;
    }
    const name = this.#names.shared('ICU', this.#reporter.written(node));
    this.icus.set(node, name);
    parts.push({kind: 'icuPlaceholder', start, end, name, icu});
    return [`<ph icu name="${name}">`, outline, '</ph>'];
  }
}

export function isSoleIcu(nodes: readonly MarkupNode[]): boolean {
  return nodes.length === 1 && nodes[0].kind === 'icu';
}

/** Spaces one run of literal text, which may be the first or the last of its node. */
type Spacer = (run: string, isFirst: boolean, isLast: boolean) => string;

function spacerOf(text: MarkupText, siblings: readonly MarkupNode[], spacing: Spacing): Spacer {
  if (spacing !== 'trim') return spacing === 'keep' ? (run) => run : collapse;
  return (run, isFirst, isLast) => {
    const spaced = isFirst && text === siblings[0] ? collapse(run).trimStart() : collapse(run);
    return isLast && text === siblings.at(-1) ? spaced.trimEnd() : spaced;
  };
}

function listed(outlines: readonly DigestInput[]): DigestInput[] {
  return outlines.map((outline, index) => (index ? [', ', outline] : outline));
}
