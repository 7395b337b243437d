/** Numbers the slots, cells and names of translated views. */
import type {ConstantPool} from '../../javascript/pool.ts';
import type {Naming} from '../expressions/frame.ts';
import type {Memo} from '../expressions/unit.ts';
import type {TranslatedUpdate, TranslatedView} from '../expressions/view.ts';
import {identifierOf} from '../instructions.ts';
import type {Creation, Slot, Update, View} from '../ir.ts';

/** A `@let` needs a slot only if another function reads it, or if its pipes need a place. */
export function isNeeded(creation: Creation): boolean {
  if (creation.kind !== 'let') return true;
  return creation.variable.isStored || creation.pipes.uses.length > 0;
}

export function numberSlots({creations, decls}: View): void {
  let next = 0;
  let last = 0;
  for (const creation of creations) {
    if (creation.kind === 'pipes') {
      for (const {slot} of creation.uses) last = slot.value = next++;
    } else if (creation.kind === 'close') {
      if (creation.last) creation.last.value = last;
    } else if (creation.slots.length > 0 && isNeeded(creation)) {
      last = next;
      for (const slot of creation.slots) slot.value = next++;
    }
  }
  decls.value = next;
}

/** The slot that must be selected for `update`; a `@let` that is not stored can run anywhere. */
export function targetOf(update: Update): Slot | null {
  return update.kind === 'let' && !update.variable.isStored ? null : update.target;
}

/** The updates as they run: the values of a message wait for everything inside it. */
export function inRunningOrder(updates: readonly TranslatedUpdate[]): TranslatedUpdate[] {
  const ordered: TranslatedUpdate[] = [];
  let waiting: TranslatedUpdate[] = [];
  for (const entry of updates) {
    const {update} = entry;
    if (waiting.length > 0 && (targetOf(update)?.value ?? -1) > waiting[0].update.target.value) {
      for (const value of waiting) ordered.push(value);
      waiting = [];
    }
    (update.kind === 'message' && update.waits ? waiting : ordered).push(entry);
  }
  return waiting.length > 0 ? ordered.concat(waiting) : ordered;
}

/** The runtime gives bindings their cells as they run; memos take fixed ones after those. */
export function numberCells(
  {view, createSite}: TranslatedView,
  updates: readonly TranslatedUpdate[],
): void {
  let next = 0;
  const place = (memos: readonly Memo[]): void => {
    for (const {offset, size} of memos) {
      offset.value = next;
      next += size;
    }
  };
  for (const {cells} of updates) next += cells;
  place(createSite.memos);
  for (const {site, update} of updates) {
    place(site.memos);
    if (update.kind === 'let' && update.variable.isStored) next++;
  }
  for (const {site} of updates) place(site.literalMemos);
  view.vars.value = next;
}

/** Names a view's function `App_div_0_Template`, and its callbacks and descendants after it. */
export function nameFunctions(view: View, base: string, suffix: string, pool: ConstantPool): void {
  view.fn.name = pool.preferredName(identifierOf(`${base}_${suffix}`));
  for (const creation of view.creations) {
    if (creation.kind !== 'callback') continue;
    const parts = creation.nameParts.map((part) => (typeof part === 'string' ? part : part.value));
    creation.fn.name = identifierOf((parts[0] === '' ? view.fn.name : '') + parts.join('_'));
  }
  for (const child of view.children) {
    const label = child.label === '' ? '' : `_${child.label}`;
    nameFunctions(child, `${base}${label}_${child.slot.value}`, suffix, pool);
  }
}

/** Gives constants such as `item_r2` and `ctx_r2` numbers that run through the whole template. */
export function nameConstants(views: readonly TranslatedView[]): void {
  const byView = new Map(views.map(({view, namings}) => [view, namings]));
  let count = 0;
  const nameOf = ({symbol: {label}, isContext}: Naming): string => {
    if (isContext) return `ctx_r${count++}`;
    return `${label}_${label === 'ctx' ? 'i' : ''}r${++count}`;
  };
  const visit = (view: View): void => {
    for (const entry of byView.get(view) ?? []) {
      if (!('symbol' in entry)) visit(entry);
      else for (const node of entry.nodes) node.name = entry.symbol.generated ??= nameOf(entry);
    }
  };
  visit(views[0].view);
}
