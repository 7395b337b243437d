/** Reads translation files: XLIFF 1.2, XLIFF 2 and JSON, as `trellis extract-i18n` writes them. */
import {SaxesParser, type SaxesTagPlain} from 'saxes';
import {BuildError, readText} from '../action.ts';

export type Translation = readonly (string | {readonly placeholder: string})[];

export interface Locale {
  readonly id: string;
  /** By message id. Null where the messages stay as they are written. */
  readonly translations: ReadonlyMap<string, Translation> | null;
}

type Entry = [id: string, translation: Translation];

export function readTranslations(paths: readonly string[]): Map<string, Translation> {
  const translations = new Map<string, Translation>();
  for (const path of paths) {
    const text = readText(path);
    try {
      for (const [id, translation] of path.endsWith('.json') ? readJson(text) : readXliff(text)) {
        if (translations.has(id)) throw new Error(`The message '${id}' is translated twice.`);
        translations.set(id, translation);
      }
    } catch (error) {
      throw new BuildError(`${path}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  return translations;
}

function readJson(text: string): Entry[] {
  const {translations}: {translations?: Record<string, unknown>} = JSON.parse(text);
  if (!translations) throw new Error("There is no 'translations' object.");
  return Object.entries(translations).map(([id, message]) => {
    if (typeof message !== 'string') throw new Error(`The translation of '${id}' is not a string.`);
    const pieces = message.split(/\{\$([^}]*)\}/);
    return [id, pieces.map((piece, index) => (index % 2 ? {placeholder: piece} : piece))];
  });
}

/** The attributes that name the placeholders at an element's start and at its end. */
const INLINE_ELEMENTS: Readonly<Record<string, readonly string[]>> = {
  x: ['id'],
  ph: ['equiv'],
  pc: ['equivStart', 'equivEnd'],
  mrk: [],
  sm: [],
  em: [],
};

function readXliff(text: string): Entry[] {
  const parser = new SaxesParser();
  const entries: Entry[] = [];
  const open: SaxesTagPlain[] = [];
  let parts: Translation[number][] | null = null;
  let targetDepth = Infinity;

  const addPlaceholder = ({name, attributes}: SaxesTagPlain, side: 0 | 1): void => {
    if (!Object.hasOwn(INLINE_ELEMENTS, name)) parser.fail(`<${name}> cannot be in a translation.`);
    const attribute = INLINE_ELEMENTS[name].at(side);
    if (!attribute) return;
    if (!attributes[attribute]) parser.fail(`<${name}> has no '${attribute}'.`);
    parts?.push({placeholder: attributes[attribute]});
  };
  const addText = (piece: string): void => void (open.length > targetDepth && parts?.push(piece));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length === 0 && tag.name !== 'xliff') parser.fail('This is not an XLIFF file.');
    // The target of an `alt-trans` is only a suggestion.
    const isTranslated = /^(trans-unit|segment|ignorable)$/.test(open.at(-1)?.name ?? '');
    if (open.length > targetDepth) addPlaceholder(tag, 0);
    else if (tag.name === 'target' && isTranslated)
      [parts, targetDepth] = [parts ?? [], open.length];
    open.push(tag);
  });
  parser.on('closetag', (tag) => {
    open.pop();
    if (open.length > targetDepth) addPlaceholder(tag, 1);
    else targetDepth = Infinity;
    if (tag.name !== 'trans-unit' && tag.name !== 'unit') return;
    if (!tag.attributes.id) parser.fail(`<${tag.name}> has no 'id'.`);
    if (parts) entries.push([tag.attributes.id, parts]);
    parts = null;
  });
  parser.write(text).close();
  return entries;
}
