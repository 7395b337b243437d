/** Finds the directives and pipes that a template uses, and where. */
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import {forEachChild} from '../../2-parsing/expression/walk.ts';
import type {SelectorIndex} from '../../2-parsing/selector/match.ts';
import type {DeferBlock, Template, TemplateNode} from '../../2-parsing/template/ast.ts';
import {type DirectiveHost, selectorSubject} from './subject.ts';

/** Directives and pipe names, in the order of their first use. */
export interface BoundUsage<D> {
  readonly directives: ReadonlySet<D>;
  readonly pipes: ReadonlySet<string>;
}

export interface BoundTemplate<D> {
  /** Only the nodes that match something are keys. */
  readonly matches: ReadonlyMap<DirectiveHost, readonly D[]>;
  readonly used: BoundUsage<D>;
  /** What is used outside the main content of every `@defer` block. */
  readonly eager: BoundUsage<D>;
  /** Outer blocks first. What a block's main content uses, but for that of nested blocks. */
  readonly deferBlocks: ReadonlyMap<DeferBlock, BoundUsage<D>>;
}

interface Tally<D> {
  readonly directives: Set<D>;
  readonly pipes: Set<string>;
}

/** Without an index no directive matches, which is how local mode sees a template. */
export function bindTemplate<D>(
  template: Template,
  index: SelectorIndex<readonly D[]> | null,
): BoundTemplate<D> {
  const tally = (): Tally<D> => ({directives: new Set(), pipes: new Set()});
  const matches = new Map<DirectiveHost, readonly D[]>();
  const deferBlocks = new Map<DeferBlock, BoundUsage<D>>();
  const used = tally();
  const eager = tally();
  const mayHavePipes = template.source.text.includes('|') || template.source.text.includes('&');
  let current = [used, eager];

  const findPipes = (node: TemplateExpression | Interpolation | null): void => {
    if (!node || !mayHavePipes) return;
    if (node.kind === 'pipe') for (const {pipes} of current) pipes.add(node.name);
    forEachChild(node, findPipes);
  };

  const visitHost = (node: DirectiveHost): void => {
    const groups = index?.match(selectorSubject(node));
    if (groups?.length) {
      const found = groups.length === 1 ? groups[0] : groups.flat();
      matches.set(node, found);
      for (const {directives} of current) for (const one of found) directives.add(one);
    }
    for (const binding of (node.kind === 'template' && node.microsyntax) || node.bindings) {
      if (binding.kind === 'binding') findPipes(binding.value);
    }
    visitChildren(node);
  };

  const visitDefer = (block: DeferBlock): void => {
    const outer = current;
    const own = tally();
    deferBlocks.set(block, own);
    current = [used, own];
    visitChildren(block);
    current = outer;
    for (const trigger of block.triggers) if (trigger.kind === 'when') findPipes(trigger.test);
    [block.placeholder, block.loading, block.error].forEach(visitChildren);
  };

  const visitChildren = (parent: {readonly children: readonly TemplateNode[]} | null): void =>
    parent?.children.forEach(visit);

  const visit = (node: TemplateNode): void => {
    switch (node.kind) {
      case 'text':
        return;
      case 'boundText':
      case 'let':
        return findPipes(node.value);
      case 'icu':
        return [...node.variables.values(), ...node.values.values()].forEach(visit);
      case 'element':
      case 'template':
        return visitHost(node);
      case 'projection':
      case 'content':
        return visitChildren(node);
      case 'if':
        for (const branch of node.branches) {
          findPipes(branch.test);
          visitChildren(branch);
        }
        return;
      case 'for':
        findPipes(node.collection);
        findPipes(node.track);
        return [node, node.empty].forEach(visitChildren);
      case 'switch':
        findPipes(node.value);
        for (const group of node.groups) {
          for (const {value} of group.cases) findPipes(value);
          visitChildren(group);
        }
        return findPipes(node.exhaustive?.value ?? null);
      case 'defer':
        return visitDefer(node);
      case 'boundary':
        visitChildren(node);
        for (const handler of node.handlers) {
          findPipes(handler.test);
          visitChildren(handler);
        }
    }
  };

  template.nodes.forEach(visit);
  return {matches, used, eager, deferBlocks};
}
