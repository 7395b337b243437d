/** What happens to white space. The tree keeps all of it; its readers apply these rules. */
import type {MarkupAttribute, MarkupElement, MarkupNode} from './ast.ts';
import {KEPT_SPACE} from './entities.ts';

const KEEP_ATTRIBUTE = 'ngPreserveWhitespaces';
const KEEPING_ELEMENTS: ReadonlySet<string> = new Set([
  'pre',
  'script',
  'style',
  'template',
  'textarea',
]);
/** A no-break space is not white space here. */
const VISIBLE = /[^ \t-\r\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]/;
const RUNS = /[ \t-\r\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]{2,}/g;

export function restoreKeptSpaces(text: string): string {
  return text.includes(KEPT_SPACE) ? text.replaceAll(KEPT_SPACE, ' ') : text;
}

/** One white-space character stays what it is; two or more become a space. */
export function collapse(text: string): string {
  return restoreKeptSpaces(text).replace(RUNS, ' ');
}

export function renderedText(text: string, collapses: boolean): string {
  return collapses ? collapse(text) : restoreKeptSpaces(text);
}

/** Blank text beside an ICU message is part of a sentence, though ngc drops it at the root. */
export function withoutBlankText(nodes: readonly MarkupNode[], isRoot = false): MarkupNode[] {
  return nodes.filter(
    (node, index) =>
      node.kind !== 'text' || VISIBLE.test(node.value) || (!isRoot && touchesIcu(nodes, index)),
  );
}

function touchesIcu(nodes: readonly MarkupNode[], index: number): boolean {
  return (index > 0 && nodes[index - 1].kind === 'icu') || nodes.at(index + 1)?.kind === 'icu';
}

export function keepsWhitespace(element: MarkupElement): boolean {
  return KEEPING_ELEMENTS.has(element.name) || element.attributes.some(asksToKeepWhitespace);
}

/** This attribute is consumed where it has an effect, and is rendered elsewhere. */
export function asksToKeepWhitespace({name}: MarkupAttribute): boolean {
  return name === KEEP_ATTRIBUTE;
}
