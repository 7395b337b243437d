/** The blocks of a template, as partial declarations count them. */
import type {DeferBlock, Template} from '../../2-parsing/template/ast.ts';
import {walkTemplate} from '../../2-parsing/template/walk.ts';

/** Whether the template has a block that Angular 17 introduced. */
export function hasControlFlow({nodes}: Template): boolean {
  let found = false;
  walkTemplate(nodes, ({kind}) => {
    found ||= kind === 'if' || kind === 'for' || kind === 'switch' || kind === 'defer';
  });
  return found;
}

/** In the order of `deferBlockDependencies`. */
export function deferBlocksOf({nodes}: Template): DeferBlock[] {
  const blocks: DeferBlock[] = [];
  walkTemplate(nodes, (node) => {
    if (node.kind === 'defer') blocks.push(node);
  });
  return blocks;
}
