/** `@defer (on idle; prefetch when test) {…} @placeholder {…} @loading {…} @error {…}` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Code, MarkupBlock} from '../../html/ast.ts';
import type {Reporter} from '../../report.ts';
import type {DeferBlock, DeferTrigger} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {bodyOf} from './body.ts';
import {
  afterKeyword,
  checkNoParameters,
  isIdentifier,
  parseCode,
  reportUnknownParameter,
} from './parameters.ts';
import {millisecondsOf, parseOnTriggers} from './triggers.ts';

export function buildDefer(
  block: MarkupBlock,
  context: TemplateContext,
  followers: readonly MarkupBlock[],
): DeferBlock {
  const {reporter} = context;
  const parts: {-readonly [Name in 'placeholder' | 'loading' | 'error']: DeferBlock[Name]} = {
    placeholder: null,
    loading: null,
    error: null,
  };
  for (const follower of followers) {
    const {name} = follower;
    if (name === 'placeholder' && !parts.placeholder) {
      const times = timesOf(follower, ['minimum'], reporter);
      parts.placeholder = times && {...bodyOf(name, follower, context), minimum: times[0]};
    } else if (name === 'loading' && !parts.loading) {
      const times = timesOf(follower, ['after', 'minimum'], reporter);
      parts.loading = times && {
        ...bodyOf(name, follower, context),
        after: times[0],
        minimum: times[1],
      };
    } else if (name === 'error' && !parts.error) {
      parts.error = checkNoParameters(follower, reporter) ? bodyOf(name, follower, context) : null;
    } else {
      reporter.error(SYNTAX.duplicatePart, follower.openSpan, {block: 'defer', part: `@${name}`});
    }
  }
  const head = parseHead(block, reporter);
  return {...bodyOf('defer', block, context, followers), ...head, ...parts};
}

/** The duration given after each keyword. Null after an error. */
function timesOf(
  block: MarkupBlock,
  keywords: readonly string[],
  reporter: Reporter,
): (number | null)[] | null {
  const times = keywords.map((): number | null => null);
  for (const parameter of block.parameters) {
    const index = keywords.findIndex((keyword) => parameter.text.startsWith(keyword));
    const written = index < 0 ? null : afterKeyword(parameter, keywords[index]);
    const time = written && millisecondsOf(written.text);
    if (time === null || times[index] !== null) {
      const expected = `${keywords.map((keyword) => `'${keyword} 100ms'`).join(' and ')}, at most once`;
      reporter.error(SYNTAX.blockParameters, block.openSpan, {block: block.name, expected});
      return null;
    }
    times[index] = time;
  }
  return times;
}

function parseHead(block: MarkupBlock, reporter: Reporter): Pick<DeferBlock, 'name' | 'triggers'> {
  const byKind = new Map<string, DeferTrigger>();
  let name: string | null = null;
  for (const parameter of block.parameters) {
    const given = afterKeyword(parameter, 'name')?.text.trim();
    if (given !== undefined) reporter.require('namedDeferBlocks', parameter);
    if (given === undefined) {
      for (const trigger of triggersOf(block, parameter, reporter)) {
        const key = trigger.phase === 'load' ? trigger.kind : `${trigger.phase} ${trigger.kind}`;
        if (!byKind.has(key)) byKind.set(key, trigger);
        else
          reporter.error(SYNTAX.duplicatePart, trigger, {block: 'defer', part: `'${key}' trigger`});
      }
    } else if (name !== null)
      reporter.error(SYNTAX.duplicatePart, parameter, {block: 'defer', part: "'name'"});
    else if (!isIdentifier(given)) reporter.error(SYNTAX.invalidName, parameter, {name: given});
    else name = given;
  }
  const triggers = [...byKind.values()];
  if (byKind.has('hydrate never') && triggers.filter(({phase}) => phase === 'hydrate').length > 1) {
    reporter.error(SYNTAX.neverHydratedAndTriggered, block.openSpan, {});
  }
  return {name, triggers};
}

function triggersOf(block: MarkupBlock, parameter: Code, reporter: Reporter): DeferTrigger[] {
  const {start, end} = parameter;
  const prefetched = afterKeyword(parameter, 'prefetch');
  const hydrated = afterKeyword(parameter, 'hydrate');
  const phase = prefetched ? 'prefetch' : hydrated ? 'hydrate' : 'load';
  const rest = prefetched ?? hydrated ?? parameter;
  const condition = afterKeyword(rest, 'when');
  const events = afterKeyword(rest, 'on');
  if (condition)
    return [{kind: 'when', start, end, phase, test: parseCode(condition, reporter, parameter)}];
  if (events) return parseOnTriggers(events, start, phase, reporter);
  if (hydrated?.text.trimEnd() === 'never') return [{kind: 'never', start, end, phase}];
  const expected = "'on trigger' or 'when condition', perhaps after 'prefetch' or 'hydrate'";
  reportUnknownParameter(block, parameter, expected, reporter);
  return [];
}
