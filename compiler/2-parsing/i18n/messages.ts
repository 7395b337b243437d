import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {CharacterData, MarkupBlock, MarkupElement, MarkupIcu} from '../html/ast.ts';
import type {Reporter} from '../report.ts';
import type {Message, PairedPlaceholder} from './ast.ts';
import {decimalId, sha1Id} from './digest.ts';
import {Draft, isSoleIcu, type DraftOptions} from './draft.ts';

export interface MessageOptions {
  readonly preserveWhitespaces?: boolean;
  /** `enableI18nLegacyMessageIdFormat` */
  readonly legacyMessageIds?: boolean;
  /** `i18nNormalizeLineEndingsInICUs`. It always holds for a template in a string literal. */
  readonly normalizeIcuLineEndings?: boolean;
  /** The opposite of `i18nPreserveWhitespaceForLegacyExtraction`. */
  readonly idsIgnoreFormatting?: boolean;
}

/** An ICU expression's message, and its placeholder in the message around it. */
export interface IcuMessage {
  readonly message: Message;
  readonly placeholder: string | null;
}

const NO_MESSAGES: ReadonlyMap<string, Message> = new Map();

/**
 * The messages of one template, and the placeholders that they give to the nodes inside them.
 * Markup is read twice: ids come from the text as written, and parts from the text as rendered.
 */
export class Messages {
  readonly #reporter: Reporter;
  readonly #options: MessageOptions;
  readonly #forIds: DraftOptions;
  readonly #forParts: DraftOptions;
  readonly #paired = new Map<MarkupElement | MarkupBlock, PairedPlaceholder>();
  readonly #interpolations = new Map<CharacterData, readonly string[]>();
  readonly #icus = new Map<MarkupIcu, IcuMessage>();

  constructor(reporter: Reporter, options: MessageOptions) {
    const {preserveWhitespaces, normalizeIcuLineEndings, idsIgnoreFormatting = false} = options;
    this.#reporter = reporter;
    this.#options = options;
    this.#forIds = {
      normalizeIcuLineEndings: normalizeIcuLineEndings || reporter.source.origin === 'literal',
      normalizeExpressions: idsIgnoreFormatting,
      countEmptyText: idsIgnoreFormatting,
    };
    this.#forParts =
      idsIgnoreFormatting && !preserveWhitespaces
        ? {...this.#forIds, normalizeExpressions: false}
        : this.#forIds;
  }

  /** The message of an element marked `i18n="label"`, or null if it has nothing to translate. */
  ofElement(
    {children, openSpan}: MarkupElement,
    label: string,
    collapses: boolean,
  ): Message | null {
    const {idsIgnoreFormatting, preserveWhitespaces} = this.#options;
    const written = this.#draft(this.#forIds).ofNodes(
      children,
      idsIgnoreFormatting ? 'trim' : 'keep',
    );
    const rendered = preserveWhitespaces
      ? written
      : this.#draft(this.#forParts).ofNodes(children, collapses ? 'collapse' : 'keep');
    if (rendered.outline.length === 0) return null;
    if (rendered.placeholderCount > LIMITS.messagePlaceholders) {
      this.#reporter.error(SYNTAX.tooManyPlaceholders, openSpan, {
        limit: LIMITS.messagePlaceholders,
      });
    }

    const subMessages = new Map<string, Message>();
    for (const [node, pair] of rendered.paired) this.#paired.set(node, pair);
    for (const [node, names] of rendered.interpolations) this.#interpolations.set(node, names);
    for (const [node, placeholder] of rendered.icus) {
      // Inside another message, ngc takes the id from the second reading.
      const {outline} = this.#draft(this.#forParts).ofNodes([node], 'keep');
      const message = {...this.#ofIcuAlone(node), id: decimalId(outline, '')};
      subMessages.set(placeholder, message);
      this.#icus.set(node, {message, placeholder});
    }
    const message = this.#finish(written, rendered, label, subMessages);
    const [first] = children;
    if (first.kind === 'icu' && isSoleIcu(children))
      this.#icus.set(first, {message, placeholder: null});
    return message;
  }

  ofAttribute(data: CharacterData, label: string): Message {
    return this.#readTwice((draft) => draft.ofAttribute(data), label);
  }

  ofIcu(icu: MarkupIcu): IcuMessage {
    return this.#icus.get(icu) ?? {message: this.#ofIcuAlone(icu), placeholder: null};
  }

  placeholderOf(node: MarkupElement | MarkupBlock): PairedPlaceholder | null {
    return this.#paired.get(node) ?? null;
  }

  placeholdersIn(text: CharacterData): readonly string[] | null {
    return this.#interpolations.get(text) ?? null;
  }

  #draft(options: DraftOptions): Draft {
    return new Draft(this.#reporter, options);
  }

  #ofIcuAlone(icu: MarkupIcu): Message {
    return this.#readTwice((draft) => draft.ofNodes([icu], 'keep'), '');
  }

  #readTwice(read: (draft: Draft) => Draft, label: string): Message {
    const written = read(this.#draft(this.#forIds));
    const rendered = this.#forParts === this.#forIds ? written : read(this.#draft(this.#forParts));
    return this.#finish(written, rendered, label, NO_MESSAGES);
  }

  #finish(
    {outline}: Draft,
    {parts, placeholders}: Draft,
    label: string,
    subMessages: ReadonlyMap<string, Message>,
  ): Message {
    const {meaning, description, customId} = parseLabel(label.trim());
    const decimal = decimalId(outline, meaning);

    return {
      kind: 'message',
      start: parts.at(0)?.start ?? 0,
      end: parts.at(-1)?.end ?? 0,
      parts,
      meaning,
      description,
      customId,
      id: customId || decimal,
      legacyIds: this.#options.legacyMessageIds ? [sha1Id(outline, meaning), decimal] : [],
      placeholders,
      subMessages,
    };
  }
}

/** `meaning|description@@id`, each part optional. */
function parseLabel(label: string): Pick<Message, 'meaning' | 'description' | 'customId'> {
  const at = label.indexOf('@@');
  const bar = label.indexOf('|');
  const prose = at < 0 ? label : label.slice(0, at);
  return {
    meaning: bar < 0 ? '' : prose.slice(0, bar),
    description: prose.slice(bar + 1),
    customId: at < 0 ? '' : label.slice(at + 2),
  };
}
