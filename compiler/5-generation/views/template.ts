/** Compiles a component's template: builds its views, translates, numbers and assembles them. */
import * as js from '../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../3-analysis/metadata/model.ts';
import type {DeferResolvers} from './build/builder.ts';
import {buildViews} from './build/nodes.ts';
import type {Unit} from './expressions/unit.ts';
import {translateView} from './expressions/view.ts';
import type {View} from './ir.ts';
import {assemble, VIEW_PARAMETERS} from './output/assemble.ts';
import {
  defineProjection,
  fillProjections,
  hoist,
  hoistLoaders,
  placeConsts,
} from './output/constants.ts';
import {Consts} from './output/consts.ts';
import {attachLocations} from './output/locations.ts';
import {nameConstants, nameFunctions, numberSlots} from './output/numbering.ts';

export type {DeferResolvers};

/** The fields of a component's definition that come from its template. */
export interface CompiledTemplate {
  readonly decls: number;
  readonly vars: number;
  readonly consts: js.Expression | null;
  readonly template: js.Expression;
  readonly ngContentSelectors: js.Expression | null;
}

/** Throws `DiagnosticError` for a template that no instructions can express. */
export function compileTemplate(
  component: ComponentMetadata,
  pool: ConstantPool,
  resolvers: DeferResolvers,
  release: Release,
): CompiledTemplate {
  const table = new Consts();
  const {views, required} = buildViews(component, resolvers, table, release);
  const [root] = views;

  // Only the expressions tell which pipes and which `@let`s need slots.
  const {legacyOptionalChaining} = component;
  const unit: Unit = {pool, release, legacyOptionalChaining, factories: [], functions: []};
  const translated = views.map((view) => translateView(unit, view));
  views.forEach(numberSlots);
  nameFunctions(root, '', 'Template', pool);

  // Messages quote slots, and attribute tables quote messages.
  const ngContentSelectors = defineProjection(root, required, pool);
  const consts = placeConsts(component, required, table, pool, release);
  fillProjections(required, pool, release);
  attachLocations(component, required);

  translated.forEach(assemble);
  nameConstants(root);
  hoistLoaders(required, pool);
  hoist(unit.factories, pool);
  hoist(unit.functions, pool);
  const declare = ({children, fn, body}: View): void => {
    children.forEach(declare);
    pool.statements.push({kind: 'function', name: fn.name, params: VIEW_PARAMETERS, body});
  };
  root.children.forEach(declare);

  const template = js.fn(root.fn.name, VIEW_PARAMETERS, root.body);
  return {decls: root.decls.value, vars: root.vars.value, consts, template, ngContentSelectors};
}
