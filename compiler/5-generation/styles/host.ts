/** Rewrites `:host()` and `:host-context()` into plain selectors around a token for the host. */
import {STYLES} from '../../1-foundations/diagnostics/catalogue/styles.ts';
import {diagnose, DiagnosticError} from '../../1-foundations/diagnostics/diagnostic.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {
  closeOf,
  COLON,
  COMMA,
  HOST,
  opensMatcher,
  SPACE,
  splitList,
  STRAY_HOST,
  type CssToken,
  trim,
} from './tokens.ts';

type Tokens = readonly CssToken[];

export function resolveHost(
  selectors: Tokens,
  release: Release,
  location: Location | null,
): Tokens {
  if (!selectors.some(({kind}) => kind === 'host' || kind === 'hostContext')) return selectors;
  const items = splitList(unwrapHosts(selectors, release)).map((item) =>
    spreadContexts(item, release, location),
  );
  return join(items, [COMMA]);
}

/** `:host(.a)` becomes the host followed by `.a`. */
function unwrapHosts(tokens: Tokens, {has}: Release): Tokens {
  const result: CssToken[] = [];
  let seenHost = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === 'comma') seenHost = false;
    if (token.kind !== 'host' || seenHost) {
      result.push(token.kind === 'host' ? STRAY_HOST : token);
      continue;
    }
    seenHost = true;
    if (tokens[index + 1]?.kind !== 'open') {
      result.push(HOST);
      continue;
    }
    const close = closeOf(tokens, index + 1);
    const written = tokens.slice(index + 1, close + 1).map(asStray);
    const condition = written.slice(1, close - index - 1);
    const choices = splitList(condition, !has.nestedHostArguments);
    if (choices.length > 1 && !has.noShadowDomV0) {
      // Each choice gets what follows the parenthesis, up to the next comma.
      const comma = tokens.findIndex(({kind}, position) => position > close && kind === 'comma');
      index = comma < 0 ? tokens.length - 1 : comma - 1;
      const rest = tokens.slice(close + 1, index + 1).map(asStray);
      for (const part of join(
        choices.map((choice) => [...qualifiedHost(choice), ...rest]),
        [COMMA],
      ))
        result.push(part);
      continue;
    }
    // A list is not valid in `:host()`, so it stays what it was: a rule that browsers drop.
    const replacement: Tokens =
      choices.length > 1
        ? [COLON, {kind: 'word', text: 'host'}, ...written]
        : qualifiedHost(condition);
    for (const part of replacement) result.push(part);
    index = close;
  }
  return result;
}

const asStray = (token: CssToken): CssToken => (token.kind === 'host' ? STRAY_HOST : token);

function qualifiedHost(condition: Tokens): Tokens {
  const strayIndex = trim(condition).indexOf(STRAY_HOST);
  return [HOST, ...trim(condition).filter((_, position) => position !== strayIndex)];
}

/** `:host-context(.a) b` becomes `.a HOST b` and `.aHOST b`: the host itself may be the context. */
function spreadContexts(tokens: Tokens, {has}: Release, location: Location | null): Tokens {
  const first = tokens.findIndex(({kind}) => kind === 'hostContext');
  if (first < 0) return tokens;
  const conditions: Tokens[][] = [];
  let restStart = first;
  for (let index = first; index < tokens.length; index++) {
    if (tokens[index].kind !== 'hostContext') continue;
    const close = tokens[index + 1]?.kind === 'open' ? closeOf(tokens, index + 1) : index;
    const choices = splitList(tokens.slice(index + 2, close), !has.nestedHostArguments)
      .map(trim)
      .filter((choice) => choice.length > 0);
    if (choices.length > 0) conditions.push(choices);
    restStart = (index = close) + 1;
  }
  const rest = tokens.slice(restStart);
  const start = opensMatcher(tokens, first - 3) ? first - 3 : first;
  if (conditions.length === 0) return [...tokens.slice(0, start), HOST, ...rest];

  const count = conditions.reduce((product, {length}) => product * length * 3, 1) / 3;
  const limit = LIMITS.hostContexts;
  if (count > limit) throw new DiagnosticError(diagnose(STYLES.tooManyContexts, location, {limit}));

  const opener = tokens.slice(start, first);
  const namesHost = rest.some((token) => token === HOST || token === STRAY_HOST);
  const around = (context: Tokens): Tokens =>
    namesHost
      ? [...opener, ...context, ...rest]
      : [
          ...opener,
          ...context,
          HOST,
          ...rest,
          COMMA,
          SPACE,
          ...opener,
          ...context,
          SPACE,
          HOST,
          ...rest,
        ];
  const variants = selections(conditions).map((chosen) =>
    join(arrangements(chosen).map(around), [COMMA]),
  );
  return [...tokens.slice(0, start), ...join(variants, [COMMA, SPACE])];
}

/** Each way to take one choice from every condition; the first condition varies fastest. */
function selections(conditions: readonly (readonly Tokens[])[]): Tokens[][] {
  return conditions.reduce<Tokens[][]>(
    (earlier, choices) => choices.flatMap((choice) => earlier.map((chosen) => [...chosen, choice])),
    [[]],
  );
}

/** Two contexts may be one element, or either may contain the other. */
function arrangements([context, ...others]: readonly Tokens[]): Tokens[] {
  if (others.length === 0) return [context];
  const inner = arrangements(others);
  return [
    ...inner.map((other) => [...context, ...other]),
    ...inner.map((other) => [...context, SPACE, ...other]),
    ...inner.map((other) => [...other, SPACE, ...context]),
  ];
}

function join(items: readonly Tokens[], separator: Tokens): Tokens {
  return items.flatMap((item, index) => (index === 0 ? item : [...separator, ...item]));
}
