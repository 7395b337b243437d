/** The names of placeholders. Translators see them, and message ids depend on them. */
import type {MarkupAttribute, MarkupBlock} from '../html/ast.ts';

// prettier-ignore
const TAG_NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  A: 'LINK', LINK: 'MEDIA_LINK', P: 'PARAGRAPH', Q: 'QUOTATION',
  BR: 'LINE_BREAK', HR: 'HORIZONTAL_RULE',
  OL: 'ORDERED_LIST', UL: 'UNORDERED_LIST', LI: 'LIST_ITEM',
  B: 'BOLD_TEXT', I: 'ITALIC_TEXT', U: 'UNDERLINED_TEXT', S: 'STRIKETHROUGH_TEXT',
  EM: 'EMPHASISED_TEXT', SMALL: 'SMALL_TEXT', TT: 'MONOSPACED_TEXT',
  // The misspelling is in everyone's translation files.
  SUB: 'SUBSTRIPT', SUP: 'SUPERSCRIPT',
  THEAD: 'TABLE_HEADER', TBODY: 'TABLE_BODY', TFOOT: 'TABLE_FOOTER',
  TR: 'TABLE_ROW', TH: 'TABLE_HEADER_CELL', TD: 'TABLE_CELL',
}));

/** Names within one message. Equal things share a name; others get `_1`, `_2` and so on. */
export class PlaceholderNames {
  readonly #uses = new Map<string, number>();
  readonly #given = new Map<string, string>();

  fresh(base: string): string {
    const uses = this.#uses.get(base) ?? 0;
    this.#uses.set(base, uses + 1);
    return uses ? `${base}_${uses}` : base;
  }

  /** The name of whatever `identity` describes. */
  shared(base: string, identity: string): string {
    const key = `${base}\0${identity}`;
    let name = this.#given.get(key);
    if (name === undefined) this.#given.set(key, (name = this.fresh(base)));
    return name;
  }

  ofInterpolation(expression: string): string {
    return this.shared(chosenName(expression)?.toUpperCase() || 'INTERPOLATION', expression);
  }

  ofTag(
    tag: string,
    attributes: readonly MarkupAttribute[],
    isVoid: boolean,
  ): [string, string | null] {
    const upper = tag.toUpperCase();
    const base =
      TAG_NAMES.get(upper) ??
      (/^H[1-6]$/.test(upper) ? `HEADING_LEVEL${upper[1]}` : `TAG_${upper}`);
    const values = new Map(attributes.map(({name, data}) => [name, data?.value ?? '']));
    const identity = [
      tag,
      ...[...values.keys()].sort().map((name) => `${name}=${values.get(name)}`),
    ].join(' ');
    if (isVoid) return [this.shared(base, identity), null];
    return [this.shared(`START_${base}`, identity), this.shared(`CLOSE_${base}`, tag)];
  }

  ofBlock({name, parameters}: MarkupBlock): [string, string] {
    const base = `BLOCK_${name.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
    const identity = parameters
      .map(({text}) => text)
      .sort()
      .join('; ');
    return [this.shared(`START_${base}`, identity), this.shared(`CLOSE_${base}`, name)];
  }
}

/** `count` for `n // i18n(ph="count")`: the last quoted text before the last parenthesis. */
function chosenName(expression: string): string | null {
  let marker = 0;
  for (const word of ['//', 'i18n', '(', 'ph', '=']) {
    marker = expression.indexOf(word, marker);
    if (marker < 0) return null;
    marker += word.length;
  }
  const rest = expression.slice(marker, Math.max(marker, expression.lastIndexOf(')')));
  const openingOf = (quote: string): number =>
    rest.slice(0, Math.max(0, rest.lastIndexOf(quote))).lastIndexOf(quote);
  const open = Math.max(openingOf('"'), openingOf("'"));
  return open < 0 ? null : rest.slice(open + 1, rest.indexOf(rest[open], open + 1));
}
