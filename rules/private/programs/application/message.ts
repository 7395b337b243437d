/** A `$localize` template: `:meaning|description@@id␟legacy id:text ${value}:PLACEHOLDER:text`. */
import {decimalId} from '../../../../compiler/2-parsing/i18n/digest.ts';
import type {Translation} from './translations.ts';

export interface LocalizeMessage {
  /** Its id, and then those that older translation files know it by. */
  readonly ids: readonly string[];
  /** With `{$NAME}` for each placeholder. */
  readonly text: string;
  /** The texts around the placeholders. */
  readonly parts: readonly string[];
  readonly placeholders: readonly string[];
}

interface Quasi {
  readonly cooked: string | null;
  readonly raw: string;
}

export function readMessage(quasis: readonly Quasi[]): LocalizeMessage {
  const [first, ...others] = quasis.map(splitBlock);
  const parts = [first, ...others].map(({text}) => text);
  const placeholders = others.map(
    ({block}, index) => block.split('@@')[0] || (index === 0 ? 'PH' : `PH_${index}`),
  );
  const text = parts.reduce((whole, part, index) => `${whole}{$${placeholders[index - 1]}}${part}`);
  const [labels, ...legacyIds] = first.block.split('␟');
  const [meaningAndDescription, customId] = labels.split('@@');
  const meaning = meaningAndDescription.includes('|') ? meaningAndDescription.split('|')[0] : '';
  return {ids: [customId || decimalId(text, meaning), ...legacyIds], text, parts, placeholders};
}

/** A block runs between two colons that are not escaped, so only the raw text can show its end. */
function splitBlock({cooked, raw}: Quasi): {block: string; text: string} {
  const whole = cooked ?? raw;
  const [rawBlock] = /^:(?:[^\\:]|\\[^])*:/.exec(raw) ?? [];
  if (!rawBlock) return {block: '', text: whole};
  let end = 0;
  for (const _ of rawBlock.slice(1).matchAll(/:/g)) end = whole.indexOf(':', end + 1);
  return {block: whole.slice(1, end), text: whole.slice(end + 1)};
}

/** Texts, and the indexes of the template's expressions. With no translation, its own. */
export function translate(
  {parts, placeholders, text}: LocalizeMessage,
  translation: Translation | undefined,
  reportUnknown: (placeholder: string) => void,
): (string | number)[] {
  const pieces = translation
    ? translation.map((piece) => {
        if (typeof piece === 'string') return piece;
        const index = placeholders.lastIndexOf(piece.placeholder);
        if (index >= 0) return index;
        // Within an ICU expression a placeholder is text, which Angular fills in at run time.
        const inIcu = `{${piece.placeholder}}`;
        if (!text.includes(inIcu)) reportUnknown(piece.placeholder);
        return inIcu;
      })
    : parts.flatMap((part, index) => (index === 0 ? [part] : [index - 1, part]));
  return pieces.filter((piece) => piece !== '');
}
