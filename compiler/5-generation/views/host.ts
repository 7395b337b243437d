/** Compiles a directive's `host`, by the passes that compile a template. */
import * as js from '../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {DirectiveFields} from '../../3-analysis/metadata/model.ts';
import {arrayOf} from './build/attribute-table.ts';
import {buildHost, hostAttributes} from './build/host.ts';
import type {Unit} from './expressions/unit.ts';
import {translateView} from './expressions/view.ts';
import {assemble, VIEW_PARAMETERS} from './output/assemble.ts';
import {hoist} from './output/constants.ts';
import {nameConstants, nameFunctions} from './output/numbering.ts';

/** The fields of a directive's definition that come from its `host`. */
export interface CompiledHost {
  readonly hostAttrs: js.Expression | null;
  readonly hostVars: number;
  readonly hostBindings: js.Expression | null;
}

/** Throws `DiagnosticError` for a binding that no instructions can express. */
export function compileHost(
  directive: DirectiveFields,
  pool: ConstantPool,
  release: Release,
): CompiledHost {
  const attributes = hostAttributes(directive);
  const hostAttrs = attributes.isEmpty ? null : arrayOf(attributes.entries());
  const view = buildHost(directive, release);
  if (view.creations.length + view.updates.length === 0) {
    return {hostAttrs, hostVars: 0, hostBindings: null};
  }
  const {legacyOptionalChaining} = directive;
  const unit: Unit = {pool, release, legacyOptionalChaining, factories: [], functions: []};
  const translated = translateView(unit, view);
  nameFunctions(view, '', 'HostBindings', pool);
  assemble(translated);
  nameConstants(view);
  hoist(unit.factories, pool);
  hoist(unit.functions, pool);
  const hostBindings = js.fn(view.fn.name, VIEW_PARAMETERS, view.body);
  return {hostAttrs, hostVars: view.vars.value, hostBindings};
}
