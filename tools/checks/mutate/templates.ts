/** Every mistake that can be put into one template. No replacement holds a quote. */
import {expressionsOf} from '../../../compiler/4-checking/expressions.ts';
import type {TemplateExpression} from '../../../compiler/2-parsing/expression/ast.ts';
import {walkExpression} from '../../../compiler/2-parsing/expression/walk.ts';
import type {
  Element,
  EmbeddedTemplate,
  Template,
} from '../../../compiler/2-parsing/template/ast.ts';
import {walkTemplate} from '../../../compiler/2-parsing/template/walk.ts';
import type {Span} from '../../../compiler/1-foundations/text/source.ts';
import type {Random} from '../generate/random.ts';
import {misspelt, type TextEdit} from './mutation.ts';

type Change = readonly [Span, string];

interface Context {
  readonly random: Random;
  /** The names of the component's members. */
  readonly members: readonly string[];
  textOf(span: Span): string;
  offer(kind: string, ...changes: Change[]): void;
}

const STRAY_VALUES = ['123', 'true', 'null', 'undefined', '[]', '{stray: 1}'];

export function templateMistakes(
  {nodes, source}: Template,
  members: readonly string[],
  random: Random,
): {kind: string; edits: TextEdit[]}[] {
  const found: {kind: string; edits: TextEdit[]}[] = [];
  if (source.origin === 'computed') return found;
  const context: Context = {
    random,
    members,
    textOf: ({start, end}) => source.text.slice(start, end),
    offer(kind, ...changes) {
      if (changes.some(([span, text]) => span.start < 0 || text === this.textOf(span))) return;
      found.push({
        kind,
        edits: changes.map(([span, text]) => ({location: source.locate(span), text})),
      });
    },
  };
  walkTemplate(nodes, (node) => {
    for (const root of expressionsOf(node)) {
      if (root) walkExpression(root, (each) => inExpression(context, each));
    }
    if (node.kind === 'element' || node.kind === 'template') inTag(context, node);
    if (node.kind === 'let') context.offer('renamed variable', renamed(context, node.nameSpan));
    if (node.kind === 'for') {
      context.offer('renamed variable', renamed(context, node.item.keySpan));
      context.offer('wrong type', [node.collection, strayValue(context)]);
    }
    for (const {test} of node.kind === 'if' ? node.branches : []) {
      if (test) context.offer('lost narrowing', [test, 'true']);
    }
  });
  return found;
}

function inExpression(context: Context, node: TemplateExpression): void {
  const {random, members} = context;
  switch (node.kind) {
    case 'identifier':
      context.offer('misspelt member', renamed(context, node));
      if (members.length > 0) context.offer('wrong member', [node, random.pick(members)]);
      return;
    case 'member': {
      context.offer('misspelt member', renamed(context, node.nameSpan));
      const link = {start: node.object.end, end: node.nameSpan.start};
      if (node.optional) context.offer('lost null check', [link, '.']);
      return;
    }
    case 'nonNull':
      return context.offer('lost null check', [{start: node.operand.end, end: node.end}, '']);
    case 'call': {
      const list = {start: node.callee.end, end: node.end};
      context.offer('missing call', [list, '']);
      context.offer('argument count', [list, node.args.length > 0 ? '()' : '(1)']);
      for (const each of node.args) context.offer('wrong argument', [each, strayValue(context)]);
      return;
    }
    case 'pipe':
      context.offer('misspelt pipe', renamed(context, node.nameSpan));
      return context.offer('wrong argument', [
        random.pick([node.input, ...node.args]),
        strayValue(context),
      ]);
    case 'binary':
      return context.offer('wrong operand', [
        random.pick([node.left, node.right]),
        strayValue(context),
      ]);
    case 'assignment':
      return context.offer('wrong type', [node.value, strayValue(context)]);
  }
}

function inTag(context: Context, node: Element | EmbeddedTemplate): void {
  if (node.kind === 'template') {
    for (const {keySpan} of node.variables)
      context.offer('renamed variable', renamed(context, keySpan));
    const [first] = node.microsyntax ?? [];
    if (first) return context.offer('misspelt directive', renamed(context, first.keySpan));
  } else if (/^\w+-/.test(node.name) && !node.name.startsWith('ng-')) {
    const {openSpan, closeSpan, name} = node;
    const starts = [openSpan.start + '<'.length];
    if (closeSpan && closeSpan.start > openSpan.start) starts.push(closeSpan.start + '</'.length);
    const names = starts.map((start) => renamed(context, {start, end: start + name.length}));
    context.offer('misspelt element', ...names);
  }

  for (const attribute of node.attributes) {
    if (/^(?:class|style|type|id|i18n.*)$/.test(attribute.name)) continue;
    context.offer('dropped attribute', [attribute, '']);
    if (attribute.valueSpan) context.offer('wrong attribute', [attribute.valueSpan, 'stray']);
  }
  for (const binding of node.bindings) {
    if (binding.type !== 'property' && binding.type !== 'twoWay') continue;
    const {keySpan, value, name} = binding;
    context.offer('dropped input', [binding, '']);
    context.offer('misspelt input', renamed(context, keySpan));
    if (value.kind === 'interpolation' || binding.type === 'twoWay') continue;
    context.offer('wrong type', [value, strayValue(context)]);
    const key = {start: binding.start, end: keySpan.end + ']'.length};
    if (context.textOf(key) !== `[${name}]`) continue;
    context.offer('missing brackets', [key, name]);
    if (value.kind === 'identifier') context.offer('two-way binding', [key, `[(${name})]`]);
  }
  for (const {keySpan, type} of node.listeners) {
    if (type === 'regular') context.offer('misspelt output', renamed(context, keySpan));
  }
  for (const {keySpan, valueSpan} of node.references) {
    context.offer('misspelt reference', renamed(context, valueSpan ?? keySpan));
  }
}

function renamed(context: Context, span: Span): Change {
  return [span, misspelt(context.textOf(span))];
}

function strayValue({random, members}: Context): string {
  return random.pick(members.length > 0 && random.chance(0.4) ? members : STRAY_VALUES);
}
