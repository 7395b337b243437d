/** Components of other frameworks: `foreignImports`, and the rules for using them in a template. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {
  ContentBlock,
  Element,
  Template,
  TemplateNode,
} from '../../../2-parsing/template/ast.ts';
import {forEachChildNode} from '../../../2-parsing/template/walk.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import type {DecoratorReader} from '../decorator-reader.ts';
import {shownText} from '../shown-text.ts';
import {bare, elementsOf} from '../syntax/nodes.ts';

/** The prop that a foreign component's plain children are passed in. */
const CHILDREN = 'children';

/** `foreignImports: [adapt(Chart)]` gives the tag `Chart` that expression. */
export function readForeignImports(
  reader: DecoratorReader,
  list: Node,
): Map<string, js.Expression> {
  const components = new Map<string, js.Expression>();
  const refuse = (at: Node): void => {
    const expected = 'an array of calls like `adapter(Component)`';
    reader.diagnostics.push(reader.wrongSyntax(at, '`foreignImports`', expected));
  };
  const elements = elementsOf(bare(list));
  if (!elements) refuse(list);
  for (const element of elements ?? []) {
    const call = bare(element);
    if (call.type !== 'CallExpression') refuse(element);
    else if (bare(call.callee).type !== 'Identifier') refuse(call.callee);
    else if (call.arguments.length !== 1) refuse(element);
    else {
      const component = bare(call.arguments[0]);
      if (component.type === 'Identifier') components.set(component.name, reader.code(element));
      else refuse(call.arguments[0]);
    }
  }
  return components;
}

export function checkForeignUse(
  {shape}: DecoratorReader,
  template: Template,
  components: ReadonlyMap<string, unknown>,
): Diagnostic[] {
  if (components.size === 0 && !template.source.text.includes('@content')) return [];
  const source = shownText(template.source, shape.declaration);
  const diagnostics: Diagnostic[] = [];
  const visit = (node: TemplateNode, inForeign: boolean): void => {
    if (node.kind === 'content' && !inForeign) {
      diagnostics.push(diagnose(CLASSES.misplacedContent, source.locate(node), {}));
    }
    const isForeign = node.kind === 'element' && components.has(node.name);
    if (isForeign) diagnostics.push(...checkBindings(source, node), ...checkContent(source, node));
    forEachChildNode(node, (child) => visit(child, isForeign));
  };
  for (const node of template.nodes) visit(node, false);
  return diagnostics;
}

function checkBindings(source: EmbeddedText, element: Element): Diagnostic[] {
  const {name, listeners, references, bindings} = element;
  const features = [
    listeners.length > 0 && 'listeners',
    references.length > 0 && 'references',
    bindings.some(({type}) => type !== 'property') && 'bindings other than to properties',
  ];
  return features.flatMap((feature) =>
    feature ? diagnose(CLASSES.foreignBinding, source.locate(element), {name, feature}) : [],
  );
}

function checkContent(source: EmbeddedText, element: Element): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const noteAt = (span: Span) => [{message: 'The other is here.', location: source.locate(span)}];
  const propertyNamed = (name: string): Span | undefined =>
    element.bindings.find((each) => each.type === 'property' && each.name === name) ??
    element.attributes.find((each) => each.name === name);
  const passedTwice = (name: string, at: Span, other: Span): number =>
    diagnostics.push(
      diagnose(CLASSES.contentAndProperty, source.locate(at), {name}, noteAt(other)),
    );

  const plainChild = element.children.find(({kind}) => kind !== 'content');
  const children = propertyNamed(CHILDREN);
  if (children && plainChild) passedTwice(CHILDREN, children, plainChild);

  const blocks = new Map<string, ContentBlock>();
  for (const block of element.children.filter((child) => child.kind === 'content')) {
    const {name} = block.name;
    const [first, property, at] = [blocks.get(name), propertyNamed(name), source.locate(block)];
    if (first) diagnostics.push(diagnose(CLASSES.contentDeclaredTwice, at, {name}, noteAt(first)));
    else blocks.set(name, block);
    if (property) passedTwice(name, block, property);
    if (name === CHILDREN && block.variables.length === 0) {
      diagnostics.push(diagnose(CLASSES.needlessChildrenBlock, at, {}));
    }
  }
  return diagnostics;
}
