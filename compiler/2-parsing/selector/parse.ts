/** Conditions on one element, all of which must hold. */
export interface Conditions {
  /** `*` for a selector that has nothing but negations. */
  readonly element: string | null;
  /** In lower case. */
  readonly classes: readonly string[];
  /** Values are in lower case; '' accepts any. `#a` is the attribute `id` with the value `a`. */
  readonly attributes: readonly {readonly name: string; readonly value: string}[];
}

/** One alternative of a directive's selector or of `<ng-content select>`. */
export interface Selector extends Conditions {
  readonly negations: readonly Conditions[];
}

/** The caller knows where the selector was written, and turns this into a diagnostic. */
export class SelectorError extends Error {}

interface Draft {
  element: string | null;
  classes: string[];
  attributes: {name: string; value: string}[];
}

const NAME = /[.#]?[\w-]+/y;
const ATTRIBUTE = /\[([\w.*$\\-]+)(?:=(?:"([^\]"']*)"|'([^\]"']*)'|([^\]"']*)))?\]/y;

/**
 * The comma-separated alternatives of a selector; always at least one. Throws `SelectorError`.
 * Angular ignores the CSS it has no meaning for, such as combinators, and published libraries rely
 * on that: `a > b` selects `b`.
 */
export function parseSelector(text: string): Selector[] {
  const alternatives: Selector[] = [];
  let subject = emptyDraft();
  let negations: Draft[] = [];
  let target = subject;
  for (let offset = 0; offset < text.length;) {
    if (text.startsWith(':not(', offset)) {
      if (target !== subject) throw new SelectorError("':not()' cannot contain another ':not()'.");
      negations.push((target = emptyDraft()));
      offset += ':not('.length;
    } else if (text[offset] === ',') {
      if (target !== subject) throw new SelectorError("':not()' cannot contain a list.");
      alternatives.push(finish(subject, negations));
      target = subject = emptyDraft();
      negations = [];
      offset++;
    } else {
      if (text[offset] === ')') target = subject;
      offset += readCondition(text, offset, target) || 1;
    }
  }
  alternatives.push(finish(subject, negations));
  return alternatives;
}

/** Adds the condition that starts at `offset`, if one does, and returns its length. */
function readCondition(text: string, offset: number, draft: Draft): number {
  const pattern = text[offset] === '[' ? ATTRIBUTE : NAME;
  pattern.lastIndex = offset;
  const match = pattern.exec(text);
  if (!match) return 0;
  const [written, name, doubleQuoted, singleQuoted, bare] = match;
  if (pattern === ATTRIBUTE) {
    if (/(?<!\\)\$/.test(name)) {
      throw new SelectorError(`A '$' in the attribute name '${name}' must be written '\\$'.`);
    }
    const value = (doubleQuoted ?? singleQuoted ?? bare ?? '').toLowerCase();
    draft.attributes.push({name: name.replaceAll('\\', ''), value});
  } else if (written[0] === '#') {
    draft.attributes.push({name: 'id', value: written.slice(1).toLowerCase()});
  } else if (written[0] === '.') {
    draft.classes.push(written.slice(1).toLowerCase());
  } else {
    draft.element = written;
  }
  return written.length;
}

function emptyDraft(): Draft {
  return {element: null, classes: [], attributes: []};
}

function finish(subject: Draft, negations: Draft[]): Selector {
  const onlyNegations = negations.length > 0 && isEmpty(subject);
  return {...subject, element: onlyNegations ? '*' : subject.element, negations};
}

export function isEmpty({element, classes, attributes}: Conditions): boolean {
  return element === null && classes.length === 0 && attributes.length === 0;
}
