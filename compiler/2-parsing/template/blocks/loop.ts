/** `@for (item of items; track item.id; let i = $index) {…} @empty {…}` */
import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {TemplateExpression} from '../../expression/ast.ts';
import {someExpression} from '../../expression/walk.ts';
import type {Code, MarkupBlock} from '../../html/ast.ts';
import type {Reporter} from '../../report.ts';
import type {ForBlock} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {bodyOf} from './body.ts';
import {
  afterKeyword,
  BlockVariables,
  checkNoParameters,
  parseCode,
  reportUnknownParameter,
  sliceCode,
  trimCode,
  variableAt,
} from './parameters.ts';

const PROVIDED = ['$index', '$first', '$last', '$even', '$odd', '$count'];

type Head = Pick<ForBlock, 'item' | 'collection' | 'track' | 'variables'>;

export function buildFor(
  block: MarkupBlock,
  context: TemplateContext,
  followers: readonly MarkupBlock[],
): ForBlock | null {
  const {reporter} = context;
  const head = parseHead(block, reporter);
  // ngc builds `@empty` before the body, which shows in the order of projection slots.
  let empty: ForBlock['empty'] = null;
  for (const follower of followers) {
    if (empty) reporter.error(SYNTAX.duplicatePart, follower, {block: 'for', part: '@empty'});
    else if (checkNoParameters(follower, reporter)) empty = bodyOf('empty', follower, context);
  }
  return head && Object.assign(bodyOf('for', block, context, followers), head, {empty});
}

function parseHead(block: MarkupBlock, reporter: Reporter): Head | null {
  const [first, ...others] = block.parameters;
  const loop = first && withoutParentheses(first);
  const match = loop && /^([\w$]+)\s+of\s+(?=\S)/.exec(loop.text);
  if (!loop || !match) {
    const expected = "'item of items' as its first parameter";
    reporter.error(SYNTAX.blockParameters, first ?? block.openSpan, {block: 'for', expected});
    return null;
  }
  const [opening, name] = match;
  const item = variableAt({start: first.start, end: loop.start + name.length}, name, '$implicit');
  const collection = parseCode(sliceCode(loop, opening.length), reporter, first);
  const variables = new BlockVariables(block, PROVIDED, reporter);
  variables.reserve(name, first);

  let track: TemplateExpression | null = null;
  for (const parameter of others) {
    const aliases = afterKeyword(parameter, 'let');
    const tracked = afterKeyword(parameter, 'track');
    if (aliases) variables.addAliases(aliases, parameter);
    else if (!tracked)
      reportUnknownParameter(
        block,
        parameter,
        "'track expression' or 'let name = $index'",
        reporter,
      );
    else if (track)
      reporter.error(SYNTAX.duplicatePart, parameter, {block: 'for', part: "'track'"});
    else track = parseTrack(tracked, parameter, block, reporter);
  }
  if (!track) reporter.error(SYNTAX.missingTrack, block.openSpan, {});
  track ??= {kind: 'empty', start: first.end, end: first.end};
  return {item, collection, track, variables: variables.all};
}

function parseTrack(
  code: Code,
  parameter: Code,
  block: MarkupBlock,
  reporter: Reporter,
): TemplateExpression {
  const errors = reporter.diagnostics.length;
  const track = parseCode(code, reporter, parameter);
  if (track.kind === 'empty' && reporter.diagnostics.length === errors) {
    reporter.error(SYNTAX.missingTrack, block.openSpan, {});
  } else if (
    code.text.includes('|') &&
    reporter.release.has.pipesInTrackRefused &&
    someExpression(track, ({kind}) => kind === 'pipe')
  ) {
    reporter.error(SYNTAX.pipeInTrack, parameter, {});
  }
  return track;
}

/** `a of b` for `((a of b))`. Null if the parentheses at the start are not closed at the end. */
function withoutParentheses(code: Code): Code | null {
  let inner = code;
  while (inner.text.startsWith('(')) {
    inner = trimCode(inner);
    if (!inner.text.endsWith(')')) return null;
    inner = trimCode(sliceCode(inner, 1, inner.text.length - 1));
  }
  return inner;
}
