/** Adds the component's attributes to a selector. The odd spacing is ngc's, kept byte for byte. */
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {tooDeep} from './sheet.ts';
import {
  closeOf,
  HOST,
  isWhiteSpace,
  opensMatcher,
  print,
  SPACE,
  splitList,
  STRAY_HOST,
  type CssToken,
  trim,
} from './tokens.ts';

type Tokens = readonly CssToken[];

export const CONTENT_NAME = '_ngcontent-%COMP%';
const CONTENT_ATTRIBUTE: CssToken = {kind: 'word', text: `[${CONTENT_NAME}]`};
const HOST_ATTRIBUTE: CssToken = {kind: 'word', text: '[_nghost-%COMP%]'};

interface Progress {
  /** False for the compounds to the left of the host, which are outside the component. */
  inside: boolean;
  depth: number;
  readonly release: Release;
  readonly location: Location | null;
}

export function scopeSelectors(
  selectors: Tokens,
  release: Release,
  location: Location | null,
): string {
  return scopeList(sealFormulas(selectors), {inside: true, depth: 0, release, location});
}

/** The argument of `:nth-child(2n + 1)` is no selector, and becomes one word. */
function sealFormulas(tokens: Tokens): Tokens {
  const result: CssToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const isFormula =
      tokens[index].kind === 'open' &&
      tokens[index - 2]?.kind === 'colon' &&
      tokens[index - 1].text.startsWith('nth-');
    if (!isFormula) result.push(tokens[index]);
    else
      result.push({
        kind: 'word',
        text: print(tokens.slice(index, (index = closeOf(tokens, index)) + 1)),
      });
  }
  return result;
}

function scopeList(tokens: Tokens, progress: Progress): string {
  const items = splitList(tokens);
  const scoped = items.map((item, position) => {
    if (position < items.length - 1 && item.at(-1) === SPACE) item.pop();
    if (position > 0 && item[0] === SPACE) item.shift();
    const deep = item.findIndex(({kind}) => kind === 'deep');
    if (deep < 0) return scopeComplex(item, progress);
    return scopeComplex(item.slice(0, deep), progress) + print(item.slice(deep).map(deepToSpace));
  });
  return scoped.join(', ');
}

function deepToSpace(token: CssToken): CssToken {
  return token.kind === 'deep' ? SPACE : token;
}

function scopeComplex(tokens: Tokens, progress: Progress): string {
  if (progress.depth === 0 || progress.inside) progress.inside = !tokens.includes(HOST);
  let text = '';
  let start = 0;
  let hasEscape = false;
  for (let index = 0, depth = 0; index < tokens.length; index++) {
    const {kind, text: combinator} = tokens[index];
    if (kind === 'open') depth++;
    else if (kind === 'close') depth--;
    else if (kind === 'escape') hasEscape = true;
    if (depth > 0 || (kind !== 'space' && kind !== 'combinator')) continue;
    // The space in `\31 a` ends the escape. ngc assumes so before any hex digit.
    if (hasEscape && /^[\da-f]/i.test(tokens[index + 1]?.text ?? '')) continue;
    text += `${scopeCompound(tokens.slice(start, index), progress)} ${combinator} `;
    while (isWhiteSpace(tokens[index + 1])) index++;
    start = index + 1;
    hasEscape = false;
  }
  return text + scopeCompound(tokens.slice(start), progress);
}

function scopeCompound(tokens: Tokens, progress: Progress): string {
  const matchers = asMatchers(tokens);
  if (matchers) {
    // An attribute beside `:where()` would raise its specificity, so its arguments get it instead.
    if (++progress.depth > LIMITS.templateDepth) throw tooDeep(progress.location);
    const scoped = matchers.map((matcher) => {
      progress.inside ||= matcher.includes(HOST);
      return `${print(matcher.slice(0, 3))}${scopeList(matcher.slice(3, -1), progress)})`;
    });
    progress.depth--;
    return scoped.join('');
  }
  if (tokens.includes(HOST)) {
    progress.inside = true;
    const onHost = withHostAttribute(tokens);
    return print(selectsHost(tokens) ? onHost : withContentAttribute(onHost));
  }
  const core = trim(tokens);
  const {has} = progress.release;
  const selectsNothingNew =
    core.every(({kind}) => kind === 'comment' && has.unscopedSelectorComments) ||
    (has.scopedNesting && print(core) === '&');
  if (!progress.inside || selectsNothingNew) return print(tokens);
  const own = tokens.filter((token) => token !== STRAY_HOST);
  return print(own.length > 0 ? withContentAttribute(own) : tokens);
}

/** The `:is()` and `:where()` calls of a compound that has nothing else; otherwise null. */
function asMatchers(tokens: Tokens): Tokens[] | null {
  const matchers: Tokens[] = [];
  for (let index = 0; index < tokens.length;) {
    if (!opensMatcher(tokens, index)) return null;
    matchers.push(tokens.slice(index, (index = closeOf(tokens, index + 2) + 1)));
  }
  return matchers;
}

/** Whether the host is the compound's subject, and not an argument as in `a:not(:host)`. */
function selectsHost(tokens: Tokens): boolean {
  let pending = false;
  for (const token of tokens) {
    if (token === HOST) pending = true;
    else if (token.kind === 'close') pending = false;
    else if (token.kind === 'open' && pending) break;
  }
  return pending;
}

/** Attributes go before any pseudo-element, so before the first colon. */
function withContentAttribute(tokens: Tokens): Tokens {
  const colon = tokens.findIndex(({kind}) => kind === 'colon');
  return tokens.toSpliced(colon < 0 ? tokens.length : colon, 0, CONTENT_ATTRIBUTE);
}

/** The host's attribute goes after the tag and classes that qualify it. */
function withHostAttribute(tokens: Tokens): Tokens {
  const result: CssToken[] = [];
  let owed = 0;
  for (const token of tokens) {
    if (endsRun(token) || token.kind === 'colon' || token.kind === 'close') {
      for (; owed > 0; owed--) result.push(HOST_ATTRIBUTE);
    }
    if (token === HOST) owed++;
    else result.push(token === STRAY_HOST ? HOST_ATTRIBUTE : token);
  }
  for (; owed > 0; owed--) result.push(HOST_ATTRIBUTE);
  return result;
}

function endsRun(token: CssToken): boolean {
  return isWhiteSpace(token) || token.kind === 'comma';
}

/** For a rule that is exempt from encapsulation: drops `::ng-deep` and the first host compound. */
export function unscopeSelectors(selectors: Tokens): string {
  const tokens = selectors.map(deepToSpace);
  const host = tokens.indexOf(HOST);
  if (host < 0) return print(tokens);
  const end = tokens.findIndex((token, index) => index > host && endsRun(token));
  return print(tokens.toSpliced(host, (end < 0 ? tokens.length : end) - host, SPACE));
}
