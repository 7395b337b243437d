/** A message's text in the two forms that translation tools replace. */
import type {IcuPart, Message, MessagePart} from '../../../2-parsing/i18n/ast.ts';
import {decimalId} from '../../../2-parsing/i18n/digest.ts';
import type {Span} from '../../../1-foundations/text/source.ts';

/** A placeholder's name in `$localize` and in ICU expressions. */
export const upperName = (name: string): string => name.toUpperCase().replace(/[^A-Z0-9_]/g, '_');

/** A placeholder's name for Closure: `START_TAG_DIV_1` is `startTagDiv_1`. */
export function closureName(name: string): string {
  const words = upperName(name).toLowerCase().split('_');
  if (words.length === 1) return name.toLowerCase();
  const counter = /^\d+$/.test(words[words.length - 1]) ? `_${words.pop()}` : '';
  const capitalized = words.slice(1).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return words[0] + capitalized.join('') + counter;
}

export type Piece = Span &
  (
    | {readonly kind: 'text'; readonly text: string}
    | {readonly kind: 'placeholder'; readonly name: string}
  );

/** The parts as a flat row. An ICU expression is text, with its placeholders in braces. */
export function piecesOf(parts: readonly MessagePart[], pieces: Piece[] = []): Piece[] {
  const placeholder = (name: string, {start, end}: Span): void => {
    pieces.push({kind: 'placeholder', name, start, end});
  };
  for (const part of parts) {
    if (part.kind === 'text') pieces.push(part);
    else if (part.kind === 'icu') {
      pieces.push({kind: 'text', text: icuText(part, caseText), start: part.start, end: part.end});
    } else if (part.kind !== 'paired') placeholder(part.name, part);
    else {
      placeholder(part.startName, part.openSpan);
      piecesOf(part.parts, pieces);
      if (part.closeName !== null) placeholder(part.closeName, part.closeSpan ?? part);
    }
  }
  return pieces;
}

function icuText(
  {name, type, cases}: IcuPart,
  textOf: (parts: readonly MessagePart[]) => string,
): string {
  const bodies = cases.map(({value, parts}) => `${value} {${textOf(parts)}}`);
  return `{${name}, ${type}, ${bodies.join(' ')}}`;
}

function caseText(parts: readonly MessagePart[]): string {
  return joined(piecesOf(parts), (name) => `{${upperName(name)}}`);
}

function joined(pieces: readonly Piece[], placeholder: (name: string) => string): string {
  return pieces
    .map((piece) => (piece.kind === 'text' ? piece.text : placeholder(piece.name)))
    .join('');
}

/** The first argument of `goog.getMsg`. */
export function closureText(pieces: readonly Piece[]): string {
  return joined(pieces, (name) => `{$${closureName(name)}}`);
}

/**
 * What follows a placeholder's value in `$localize`. That of an ICU expression names the id of the
 * expression's own message, unless that goes by legacy ids, as it does outside inner elements.
 */
export function placeholderMetadata({parts, subMessages}: Message): (name: string) => string {
  const outermost = new Set(subMessages.size > 0 ? icusOutsideElements(parts) : []);
  return (name) => {
    const icu = subMessages.get(name);
    if (!icu || (icu.legacyIds.length > 0 && outermost.has(name))) return upperName(name);
    return `${upperName(name)}@@${decimalId(idText(icu.parts), icu.meaning)}`;
  };
}

function icusOutsideElements(parts: readonly MessagePart[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === 'icuPlaceholder') return part.name;
    const isBlock = part.kind === 'paired' && part.startName.startsWith('START_BLOCK_');
    return isBlock ? icusOutsideElements(part.parts) : [];
  });
}

function idText(parts: readonly MessagePart[]): string {
  const texts = parts.map((part) => {
    switch (part.kind) {
      case 'text':
        return part.text;
      case 'paired':
        return `{$${part.startName}}${idText(part.parts)}{$${part.closeName ?? ''}}`;
      case 'icu':
        return icuText(part, idText);
      default:
        return `{$${part.name}}`;
    }
  });
  return texts.join('');
}

/** What stands between colons at the start of a `$localize` string. */
export function metadataOf({meaning, description, customId, legacyIds}: Message): string {
  const ids = (customId && `@@${customId}`) + legacyIds.map((id) => `␟${id}`).join('');
  return (meaning && `${meaning}|`) + description + ids;
}
