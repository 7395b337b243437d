/** Writes a view's function: `if (rf & 1) { create } if (rf & 2) { update }`. */
import * as js from '../../../1-foundations/javascript/build.ts';
import {namedConstant} from '../expressions/prologue.ts';
import type {TranslatedUpdate} from '../expressions/updates.ts';
import type {TranslatedView} from '../expressions/view.ts';
import {instruction} from '../instructions.ts';
import type {Creation, LetUpdate, Opening, View} from '../ir.ts';
import {InstructionBlock} from './block.ts';
import {inRunningOrder, isNeeded, numberCells, targetOf} from './numbering.ts';

export const VIEW_PARAMETERS = ['rf', 'ctx'];

const IS_CREATING = js.binary(js.name('rf'), '&', js.literal(1));
const IS_UPDATING = js.binary(js.name('rf'), '&', js.literal(2));

/** Sets the view's `body`. Its slots must have their numbers. */
export function assemble(translated: TranslatedView): void {
  const updates = inRunningOrder(translated.updates);
  numberCells(translated, updates);
  const create = creationBlock(translated);
  const update = updateBlock(translated, updates);
  const body = create.length > 0 ? [js.when(IS_CREATING, create)] : [];
  translated.view.body = update.length > 0 ? [...body, js.when(IS_UPDATING, update)] : body;
}

function creationBlock({view, createPrologue}: TranslatedView): js.Statement[] {
  const block = new InstructionBlock(createPrologue);
  const creations = view.scope.letCount > 0 ? view.creations.filter(isNeeded) : view.creations;
  let single: Opening | null = null;
  for (let i = 0; i < creations.length; i++) {
    const creation = creations[i];
    if (creation.kind === 'pipes') {
      const {uses} = creation;
      for (let j = 0; j < uses.length; j++)
        block.call('pipe', [uses[j].slot, js.literal(uses[j].name)]);
    } else if (creation.kind === 'open' && isEmpty(creations, i)) {
      single = creation;
      block.call(creation.single, creation.args, creation.singleLocation);
    } else if (creation.kind !== 'close' || creation.opening !== single) {
      if (creation.kind === 'foreign') creation.constants.forEach((each) => block.add(each));
      if (creation.kind === 'close' && creation.opening.nonBindable)
        block.call('enableBindings', []);
      block.call(creation.instruction, creation.args, creation.location);
      if (creation.kind === 'open' && creation.nonBindable) block.call('disableBindings', []);
    }
  }
  return block.statements;
}

/** Whether only pipes stand between the opening at `index` and its closing. */
function isEmpty(creations: readonly Creation[], index: number): boolean {
  let next = index + 1;
  while (creations[next].kind === 'pipes') next++;
  return creations[next].kind === 'close';
}

function updateBlock(
  {view, updatePrologue}: TranslatedView,
  updates: readonly TranslatedUpdate[],
): js.Statement[] {
  const block = new InstructionBlock(updatePrologue);
  let selected = 0;
  for (let i = 0; i < updates.length; i++) {
    const {update, instruction: name, args} = updates[i];
    const {location} = update;
    const steps = (targetOf(update)?.value ?? selected) - selected;
    if (steps > 0) block.call('advance', steps > 1 ? [js.literal(steps)] : [], location);
    selected += steps;
    if (update.kind === 'let') block.add(letStatement(view, update, args));
    else if (update.kind !== 'message') block.call(name, args, location);
    else {
      for (const value of args) block.call(name, [value], location);
      const next = updates.at(i + 1)?.update;
      const isLast = next?.kind !== 'message' || next.owner !== update.owner;
      if (isLast) block.call('i18nApply', [update.owner]);
    }
  }
  return block.statements;
}

/** The value is evaluated even if nothing reads it, because it may have effects. */
function letStatement(
  {namings}: View,
  {variable, location}: LetUpdate,
  args: readonly js.Expression[],
): js.Statement {
  const value: js.Expression = variable.isStored
    ? {kind: 'call', callee: instruction('storeLet'), args, location}
    : args[0];
  if (!variable.isReadLocally) return js.statement(value);
  return namedConstant(variable.local, variable.reference, value, namings);
}
