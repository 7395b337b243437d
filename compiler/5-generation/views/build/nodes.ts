/** Walks a template's nodes into views. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import type {BoundText, Let, TemplateNode} from '../../../2-parsing/template/ast.ts';
import {lateNumber, type Pipes} from '../ir.ts';
import type {Consts} from '../output/consts.ts';
import {type TemplateBuild, type DeferResolvers, ViewBuilder} from './builder.ts';
import {addBoundary, addFor, addIf, addSwitch} from './control-flow.ts';
import {addDefer} from './defer.ts';
import {addElement, addProjection} from './elements.ts';
import {addForeign} from './foreign.ts';
import {addIcu, addMessageText} from './messages.ts';
import {RequiredConstants} from './required-constants.ts';
import {Serial} from './serial.ts';
import {addTemplate} from './templates.ts';

/** The views of a component's template by ascending `id`; the first is the component's own. */
export function buildViews(
  component: ComponentMetadata,
  resolvers: DeferResolvers,
  consts: Consts,
  release: Release,
): Pick<TemplateBuild, 'views' | 'required'> {
  const build: TemplateBuild = {
    component,
    release,
    resolvers,
    consts,
    views: [],
    required: new RequiredConstants(),
    attributeMessages: new Map(),
    addNode,
    serial: new Serial(),
  };
  new ViewBuilder(build, null, component.name, lateNumber()).add(component.template.nodes);
  return build;
}

function addNode(builder: ViewBuilder, node: TemplateNode): void {
  switch (node.kind) {
    case 'text': {
      builder.build.serial.skip();
      // The runtime creates the text of a message from its translation.
      if (builder.message) return;
      const slot = lateNumber();
      return builder.create('text', node.text ? [slot, js.literal(node.text)] : [slot], node, [
        slot,
      ]);
    }
    case 'boundText':
      return addBoundText(builder, node);
    case 'element': {
      const foreign = builder.build.component.foreignComponents.get(node.name);
      return foreign ? addForeign(builder, node, foreign) : addElement(builder, node);
    }
    case 'template':
      return addTemplate(builder, node);
    case 'projection':
      return addProjection(builder, node);
    case 'icu':
      return addIcu(builder, node);
    case 'let':
      return addLet(builder, node);
    case 'if':
      return addIf(builder, node);
    case 'switch':
      return addSwitch(builder, node);
    case 'for':
      return addFor(builder, node);
    case 'defer':
      return addDefer(builder, node);
    case 'boundary':
      return addBoundary(builder, node);
    case 'content':
      // Outside a foreign component this block is an error, which the checker reports.
      return;
    default:
      node satisfies never;
  }
}

function addBoundText(builder: ViewBuilder, node: BoundText): void {
  builder.build.serial.skip();
  builder.build.serial.skipPipesOf(node.value);
  if (builder.message) return addMessageText(builder, builder.message, node);
  const target = lateNumber();
  builder.create('text', [target], node, [target]);
  builder.view.updates.push({
    kind: 'text',
    target,
    pipes: builder.pipes(),
    source: builder.source,
    location: builder.locate(node),
    value: node.value,
  });
}

function addLet(builder: ViewBuilder, node: Let): void {
  const {view, source} = builder;
  const target = lateNumber();
  const location = builder.locate(node);
  const variable = view.scope.declareLet(node.name, target, view.updates.length);
  const pipes: Pipes = {kind: 'pipes', uses: []};
  builder.build.serial.skip();
  builder.build.serial.skipPipesOf(node.value);
  const call = {instruction: 'declareLet', args: [target], location, slots: [target]};
  view.creations.push({kind: 'let', ...call, variable, pipes}, pipes);
  view.updates.push({kind: 'let', target, pipes, source, location, variable, value: node.value});
}
