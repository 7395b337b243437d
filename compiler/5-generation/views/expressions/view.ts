/** Translates every expression of a view. */
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {View} from '../ir.ts';
import type {Naming} from '../scope.ts';
import {CreationTranslator} from './creations.ts';
import {FunctionFrame} from './frame.ts';
import {addPrologue} from './prologue.ts';
import type {BindingSite, Unit} from './unit.ts';
import {type TranslatedUpdate, translateUpdates} from './updates.ts';

/** The creation calls of `view` now have all their arguments. */
export interface TranslatedView {
  readonly view: View;
  readonly createPrologue: js.Statement[];
  readonly createSite: BindingSite;
  readonly updatePrologue: js.Statement[];
  readonly updates: readonly TranslatedUpdate[];
}

export function translateView(unit: Unit, view: View): TranslatedView {
  const arrows: Naming[] = [];
  const creation = new CreationTranslator(unit, view, arrows);
  const createPrologue = creation.translate();
  const frame = new FunctionFrame(view.scope, 'update', unit.release);
  const updates = translateUpdates(unit, view, frame, arrows);
  const updatePrologue = addPrologue([], frame, view.namings);
  if (arrows.length > 0) view.namings = [...arrows, ...view.namings];
  return {view, createPrologue, createSite: creation.site, updatePrologue, updates};
}
