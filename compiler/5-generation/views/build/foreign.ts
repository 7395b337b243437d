/** Components of other frameworks, which receive their bindings and content as one object. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {TemplateExpression, Interpolation} from '../../../2-parsing/expression/ast.ts';
import type {Element, TemplateNode, Variable} from '../../../2-parsing/template/ast.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import {invoke} from '../instructions.ts';
import {type ForeignContent, lateName, lateNumber} from '../ir.ts';
import {listedName} from './bindings.ts';
import type {ViewBuilder} from './builder.ts';
import {embed} from './templates.ts';

export function addForeign(builder: ViewBuilder, element: Element, component: js.Expression): void {
  const props = new Map<string, string | TemplateExpression | Interpolation | ForeignContent>();
  for (const {name, value} of element.attributes) props.set(name, value);
  for (const binding of element.bindings) {
    props.set(listedName(binding, builder.build.release), binding.value);
    builder.build.serial.skipPipesOf(binding.value);
  }
  builder.build.serial.skip();

  const index = lateNumber();
  const addContent = (
    name: string,
    variables: readonly Variable[],
    nodes: readonly TemplateNode[],
    span: Span,
  ): void => {
    const inner = builder.child(name.charAt(0).toUpperCase() + name.slice(1), lateNumber());
    const {scope, slot} = inner.view;
    variables.forEach((variable, key) => scope.declare(variable.name, {kind: 'context', key}));
    inner.add(nodes);
    embed(builder, builder.templateInstruction, inner.view, span);
    const value = invoke(variables.length > 0 ? 'foreignContentFn' : 'foreignContent', [
      slot,
      index,
    ]);
    const reference = lateName();
    const contents = (builder.view.contents ??= new Map());
    if (!contents.has(name) && builder.build.release.has.lazyForeignProps)
      contents.set(name, reference);
    props.set(name, {kind: 'content', reference, value});
  };
  for (const child of element.children) {
    if (child.kind !== 'content') continue;
    addContent(child.name.name, child.variables, child.children, child.openSpan);
  }
  const children = element.children.filter(({kind}) => kind !== 'content');
  if (children.length > 0) addContent('children', [], children, element.openSpan);

  index.value = builder.build.consts.indexOf(component);
  const slot = lateNumber();
  builder.view.creations.push({
    kind: 'foreign',
    instruction: 'foreignComponent',
    args: [slot, index],
    location: builder.locate(element.openSpan),
    slots: [slot],
    props,
    source: builder.source,
    constants: [],
  });
}
