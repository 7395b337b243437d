/** Writes a view's function: `if (rf & 1) { create } if (rf & 2) { update }`. */
import * as js from '../../javascript/build.ts';
import {namedConstant} from '../expressions/frame.ts';
import type {TranslatedUpdate, TranslatedView} from '../expressions/view.ts';
import {instruction} from '../instructions.ts';
import type {Call, Creation, LetUpdate, Opening} from '../ir.ts';
import {Block} from './block.ts';
import {inRunningOrder, isNeeded, numberCells, targetOf} from './numbering.ts';

export const VIEW_PARAMETERS = ['rf', 'ctx'];

const IS_CREATING = js.binary(js.name('rf'), '&', js.literal(1));
const IS_UPDATING = js.binary(js.name('rf'), '&', js.literal(2));

const bare = (name: string, ...args: js.Expression[]): Call => ({
  instruction: name,
  args,
  location: undefined,
});

/** The function's body. The view's slots must have their numbers. */
export function assemble(translated: TranslatedView): js.Statement[] {
  const updates = inRunningOrder(translated.updates);
  numberCells(translated, updates);
  const create = creationBlock(translated);
  const update = updateBlock(translated, updates);
  const body: js.Statement[] = [];
  if (create.length > 0) body.push(js.when(IS_CREATING, create));
  if (update.length > 0) body.push(js.when(IS_UPDATING, update));
  return body;
}

function creationBlock({view, createPrologue}: TranslatedView): js.Statement[] {
  const block = new Block(createPrologue);
  const creations = view.creations.filter(isNeeded);
  let single: Opening | null = null;
  creations.forEach((creation, index) => {
    switch (creation.kind) {
      case 'pipes':
        for (const {slot, name} of creation.uses) block.call(bare('pipe', slot, js.literal(name)));
        return;
      case 'open':
        if (isEmpty(creations, index)) {
          const {args, singleLocation} = (single = creation);
          return block.call({instruction: creation.single, args, location: singleLocation});
        }
        block.call(creation);
        if (creation.nonBindable) block.call(bare('disableBindings'));
        return;
      case 'close':
        if (creation.opening === single) return;
        if (creation.opening.nonBindable) block.call(bare('enableBindings'));
        return block.call(creation);
      case 'foreign':
        for (const constant of creation.constants) block.add(constant);
        return block.call(creation);
      default:
        return block.call(creation);
    }
  });
  return block.statements;
}

/** Whether only pipes stand between the opening at `index` and its closing. */
function isEmpty(creations: readonly Creation[], index: number): boolean {
  let next = index + 1;
  while (creations[next].kind === 'pipes') next++;
  return creations[next].kind === 'close';
}

function updateBlock(
  translated: TranslatedView,
  updates: readonly TranslatedUpdate[],
): js.Statement[] {
  const block = new Block(translated.updatePrologue);
  let selected = 0;
  updates.forEach(({update, calls}, index) => {
    const steps = (targetOf(update)?.value ?? selected) - selected;
    if (steps > 0) {
      const args = steps > 1 ? [js.literal(steps)] : [];
      block.call({instruction: 'advance', args, location: update.location});
      selected += steps;
    }
    if (update.kind === 'let') return block.add(letStatement(translated, update, calls[0]));
    for (const call of calls) block.call(call);
    if (update.kind !== 'message') return;
    const next = updates[index + 1]?.update;
    if (next?.kind !== 'message' || next.owner !== update.owner) {
      block.call(bare('i18nApply', update.owner));
    }
  });
  return block.statements;
}

/** The value is evaluated even if nothing reads it, because it may have effects. */
function letStatement({namings}: TranslatedView, {variable}: LetUpdate, store: Call): js.Statement {
  const {args, location} = store;
  const value: js.Expression = variable.isStored
    ? {kind: 'call', callee: instruction(store.instruction), args, location}
    : args[0];
  if (!variable.isReadLocally) return js.statement(value);
  return namedConstant(variable.local, variable.reference, value, namings);
}
