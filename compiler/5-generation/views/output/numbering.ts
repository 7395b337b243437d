/** Numbers the slots, cells and names of translated views. */
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Memo} from '../expressions/unit.ts';
import type {TranslatedUpdate} from '../expressions/updates.ts';
import type {TranslatedView} from '../expressions/view.ts';
import {identifierOf} from '../instructions.ts';
import type {Creation, Slot, UpdateOperation, View} from '../ir.ts';
import type {Naming} from '../scope.ts';

/** A `@let` needs a slot only if another function reads it, or if its pipes need a place. */
export function isNeeded(creation: Creation): boolean {
  if (creation.kind !== 'let') return true;
  return creation.variable.isStored || creation.pipes.uses.length > 0;
}

export function numberSlots({creations, decls}: View): void {
  let next = 0;
  let last = 0;
  for (let i = 0; i < creations.length; i++) {
    const creation = creations[i];
    if (creation.kind === 'pipes') {
      const {uses} = creation;
      for (let j = 0; j < uses.length; j++) last = uses[j].slot.value = next++;
    } else if (creation.kind === 'close') {
      if (creation.last) creation.last.value = last;
    } else if (creation.slots.length > 0 && isNeeded(creation)) {
      last = next;
      const {slots} = creation;
      for (let j = 0; j < slots.length; j++) slots[j].value = next++;
    }
  }
  decls.value = next;
}

/** The slot that must be selected for `update`; a `@let` that is not stored can run anywhere. */
export function targetOf(update: UpdateOperation): Slot | null {
  return update.kind === 'let' && !update.variable.isStored ? null : update.target;
}

const waits = ({update}: TranslatedUpdate): boolean => update.kind === 'message' && update.waits;

/** The updates as they run: the values of a message wait for everything inside it. */
export function inRunningOrder(updates: readonly TranslatedUpdate[]): readonly TranslatedUpdate[] {
  if (!updates.some(waits)) return updates;
  const ordered: TranslatedUpdate[] = [];
  let waiting: TranslatedUpdate[] = [];
  for (const entry of updates) {
    const {update} = entry;
    if (waiting.length > 0 && (targetOf(update)?.value ?? -1) > waiting[0].update.target.value) {
      for (const value of waiting) ordered.push(value);
      waiting = [];
    }
    (waits(entry) ? waiting : ordered).push(entry);
  }
  return waiting.length > 0 ? ordered.concat(waiting) : ordered;
}

/** The runtime gives bindings their cells as they run; memos take fixed ones after those. */
export function numberCells(
  {view, createSite}: TranslatedView,
  updates: readonly TranslatedUpdate[],
): void {
  let next = 0;
  for (let i = 0; i < updates.length; i++) next += updates[i].cells;
  next = place(createSite.memos, next);
  for (let i = 0; i < updates.length; i++) {
    const {site, update} = updates[i];
    next = place(site.memos, next);
    if (update.kind === 'let' && update.variable.isStored) next++;
  }
  for (let i = 0; i < updates.length; i++) next = place(updates[i].site.literalMemos, next);
  view.vars.value = next;
}

function place(memos: readonly Memo[] | null, next: number): number {
  if (!memos) return next;
  for (const {offset, size} of memos) {
    offset.value = next;
    next += size;
  }
  return next;
}

/** Names a view's function `App_div_0_Template`, and its callbacks and descendants after it. */
export function nameFunctions(view: View, base: string, suffix: string, pool: ConstantPool): void {
  const {creations, children, label, slot} = view;
  const own = label === '' ? base : `${base}${view.parent ? '_' : ''}${identifierOf(label)}`;
  const path = view.parent ? `${own}_${slot.value}` : own;
  const name = (view.fn.name = pool.preferredName(`${path}_${suffix}`));
  for (let i = 0; i < creations.length; i++) {
    const creation = creations[i];
    if (creation.kind !== 'callback') continue;
    const parts = creation.nameParts.map((part) => (typeof part === 'string' ? part : part.value));
    creation.fn.name = (parts[0] === '' ? name : '') + identifierOf(parts.join('_'));
  }
  for (let i = 0; i < children.length; i++) nameFunctions(children[i], path, suffix, pool);
}

/** Gives constants such as `item_r2` and `ctx_r2` numbers that run through the whole template. */
export function nameConstants(root: View): void {
  let count = 0;
  const nameOf = ({symbol: {label}, isContext}: Naming): string => {
    if (isContext) return `ctx_r${count++}`;
    return `${label}_${label === 'ctx' ? 'i' : ''}r${++count}`;
  };
  const visit = (entry: Naming | View): void => {
    if ('namings' in entry) return entry.namings.forEach(visit);
    entry.declaration.name = entry.reference.name = entry.symbol.generated ??= nameOf(entry);
  };
  visit(root);
}
