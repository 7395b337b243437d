import * as ng from '@angular/compiler';
import {inspect} from 'node:util';
import {
  parseTemplate,
  type TemplateOptions,
} from '../../../../compiler/2-parsing/template/parse.ts';
import {wholeFile} from '../../../../compiler/1-foundations/text/embedded.ts';
import {SourceText} from '../../../../compiler/1-foundations/text/source.ts';
import {withDeadline} from '../deadline.ts';
import {nodeOf} from './nodes.ts';

/** `crash`: the reference compiler threw or hung, so there is nothing to compare with. */
export type ParseComparison =
  | {readonly outcome: 'tree' | 'errors' | 'crash'; readonly difference?: undefined}
  | {readonly outcome: 'different'; readonly difference: string};

/** ngc's spans are off after an entity, for a regular expression and for a trigger's options. Ours are not. */
const MISPLACED = /\r|\/[^\s/>]*\/|&#?\w+;|viewport\(\{/;
const SPAN_KEYS = /^(start|end|\w+Span)$/;
const EXPRESSION_KEYS = /^(value|handler|test|collection|track|options|microsyntax|variables)$/;

/** Parses with both compilers, and compares the trees or else the positions of the errors. */
export function compareTemplate(text: string, options: TemplateOptions = {}): ParseComparison {
  const actual = parseTemplate(wholeFile(new SourceText('/template.html', text)), options);
  const expected = parseWithReference(text, options);
  if (!expected) return {outcome: 'crash'};
  const offsets = (starts: readonly number[]): string =>
    [...new Set(starts)].sort((a, b) => a - b).join();
  const theirs = offsets(expected.errors?.map(({span}) => span.start.offset) ?? []);
  const ours = offsets(actual.diagnostics.map(({location}) => location?.start ?? -1));
  if (theirs !== ours) {
    const messages = [
      ...(expected.errors ?? []).map(({msg}) => msg),
      ...actual.diagnostics.map(({message}) => message),
    ];
    return {
      outcome: 'different',
      difference: `errors at [${ours}], not [${theirs}]: ${messages.join(' / ')}`,
    };
  }
  if (theirs) return {outcome: 'errors'};

  // ngc maps a type error through a second parse that keeps every character in its place.
  const exact =
    options.preserveWhitespaces && !MISPLACED.test(text) && parseWithReference(text, options, []);
  const difference =
    differenceOf(
      shapeOf(expected),
      actual,
      'template',
      (path, key) => SPAN_KEYS.test(key) && isInExpression(path),
    ) ??
    (exact
      ? differenceOf(
          shapeOf(exact),
          actual,
          'template',
          (path, key) => SPAN_KEYS.test(key) && !isInExpression(path),
        )
      : null);
  return difference ? {outcome: 'different', difference} : {outcome: 'tree'};
}

function isInExpression(path: string): boolean {
  return path.split('.').some((key) => EXPRESSION_KEYS.test(key));
}

function parseWithReference(
  text: string,
  options: TemplateOptions,
  leadingTriviaChars?: string[],
): ng.ParsedTemplate | null {
  // On this it never returns.
  if (options.blocks !== false && options.lets === false && text.includes('@let')) return null;
  try {
    return withDeadline(1000, () =>
      ng.parseTemplate(text, 'template.html', {
        preserveWhitespaces: options.preserveWhitespaces,
        preserveSignificantWhitespace: !options.idsIgnoreFormatting,
        enableI18nLegacyMessageIdFormat: options.legacyMessageIds ?? false,
        i18nNormalizeLineEndingsInICUs: options.normalizeIcuLineEndings,
        enableBlockSyntax: options.blocks,
        enableLetSyntax: options.lets,
        ...(leadingTriviaChars && {leadingTriviaChars}),
      }),
    );
  } catch {
    return null;
  }
}

function shapeOf({nodes, ngContentSelectors, styles, styleUrls}: ng.ParsedTemplate): object {
  return {nodes: nodes.map(nodeOf), ngContentSelectors, styles, styleUrls};
}

/** The first place where `actual` lacks what `expected` has. A map counts as its entries. */
export function differenceOf(
  expected: unknown,
  actual: unknown,
  path: string,
  skips: (path: string, key: string) => boolean,
): string | null {
  const found = actual instanceof Map ? [...actual] : actual;
  const mismatch = (): string => `${path}: ${show(found)}, not ${show(expected)}`;
  if (typeof expected !== 'object' || !expected)
    return Object.is(expected, found) ? null : mismatch();
  if (typeof found !== 'object' || !found) return mismatch();
  if (Array.isArray(expected) && Reflect.get(found, 'length') !== expected.length)
    return mismatch();
  for (const [key, value] of Object.entries(expected)) {
    const difference = skips(path, key)
      ? null
      : differenceOf(value, Reflect.get(found, key), `${path}.${key}`, skips);
    if (difference) return difference;
  }
  return null;
}

function show(value: unknown): string {
  return inspect(value, {depth: 1, breakLength: Infinity}).slice(0, 300);
}
