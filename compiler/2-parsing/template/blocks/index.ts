import {SYNTAX} from '../../../1-foundations/diagnostics/catalogue/syntax.ts';
import {LIMITS} from '../../../1-foundations/text/limits.ts';
import type {MarkupBlock} from '../../html/ast.ts';
import type {TemplateNode} from '../ast.ts';
import type {TemplateContext} from '../context.ts';
import {buildBoundary} from './boundary.ts';
import {buildIf} from './conditional.ts';
import {buildContent} from './content.ts';
import {buildDefer} from './defer.ts';
import {buildFor} from './loop.ts';
import {buildSwitch} from './switch.ts';
import type {NewerSyntax} from '../../newer-syntax.ts';

interface Leader {
  /** The blocks that may come after it and belong to it. */
  readonly followers: readonly string[];
  readonly needs?: NewerSyntax;
  build(
    block: MarkupBlock,
    context: TemplateContext,
    followers: readonly MarkupBlock[],
  ): TemplateNode | null;
}

const LEADERS: ReadonlyMap<string, Leader> = new Map<string, Leader>([
  ['if', {followers: ['else if', 'else'], build: buildIf}],
  ['for', {followers: ['empty'], build: buildFor}],
  ['switch', {followers: [], build: buildSwitch}],
  ['defer', {followers: ['placeholder', 'loading', 'error'], build: buildDefer}],
  ['boundary', {followers: ['error'], needs: 'boundaryBlocks', build: buildBoundary}],
  ['content', {followers: [], needs: 'contentBlocks', build: buildContent}],
]);

export function followersOf(name: string): readonly string[] {
  return LEADERS.get(name)?.followers ?? [];
}

/** Null after an error that leaves no block. */
export function buildBlock(
  block: MarkupBlock,
  followers: readonly MarkupBlock[],
  context: TemplateContext,
): TemplateNode | null {
  const {name} = block;
  const leader = LEADERS.get(name);
  const branches =
    name === 'switch' ? block.children.filter(({kind}) => kind === 'block') : [block, ...followers];
  if (branches.length > LIMITS.branches) {
    context.reporter.error(SYNTAX.tooManyBranches, branches[LIMITS.branches], {
      block: name,
      limit: LIMITS.branches,
    });
    return null;
  }
  if (leader?.needs) context.reporter.require(leader.needs, block.openSpan);
  if (leader) return leader.build(block, context, followers);
  const leaders = [...LEADERS.keys()].filter((each) => followersOf(each).includes(name));
  if (leaders.length === 0) context.reporter.error(SYNTAX.unknownBlock, block, {name});
  else
    context.reporter.error(SYNTAX.strayBlock, block, {name, leader: `@${leaders.join(' or @')}`});
  return null;
}
