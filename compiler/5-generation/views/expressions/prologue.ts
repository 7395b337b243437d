/**
 * The constants with which a function fetches the values that it reads, and no others:
 *
 *     const item_r2 = ɵɵnextContext().$implicit;
 *     const ctx_r2 = ɵɵnextContext(2);
 */
import * as js from '../../../1-foundations/javascript/build.ts';
import {invoke} from '../instructions.ts';
import type {LateName} from '../ir.ts';
import type {Nameable, Naming, ValueOrigin} from '../scope.ts';
import {CTX, type FunctionFrame, type Level, type NameUse} from './frame.ts';

export interface Namings {
  push(naming: Naming): void;
}

/** `const name = value`, for a name that is yet to be numbered. */
export function namedConstant(
  symbol: Nameable,
  reference: LateName,
  value: js.Expression,
  namings: Namings,
  isContext = false,
): js.Statement {
  const declaration = {kind: 'variable' as const, keyword: 'const' as const, name: '', value};
  namings.push({symbol, isContext, declaration, reference});
  return declaration;
}

/** Turns a reference that is used once into the value itself, wherever it stands. */
function inline(reference: LateName, value: js.Expression): void {
  Object.assign(reference, value);
}

const innermostFirst = (a: Level, b: Level): number => b.scope.depth - a.scope.depth;
const inDeclaredOrder = (a: NameUse, b: NameUse): number =>
  a.declaration.order - b.declaration.order;
const readsContext = ({declaration}: NameUse): boolean => declaration.origin.kind === 'context';
const readsView = ({declaration}: NameUse): boolean => declaration.origin.kind !== 'boundary';

/** Whether the runtime must be moved to the level's view. */
const needsEntry = ({contextCount, uses}: Level): boolean =>
  contextCount > 0 || uses.some(readsView);

/** Adds the frame's temporaries and constants. A callback that restores its view passes `view`. */
export function addPrologue(
  statements: js.Statement[],
  frame: FunctionFrame,
  namings: Namings,
  view: js.Expression | null = null,
): js.Statement[] {
  const {levels, temporaries} = frame;
  temporaries.declareIn(statements);
  if (view) frame.levelOf(frame.scope);
  if (levels.length > 1) levels.sort(innermostFirst);
  let {depth} = frame.scope;
  for (let i = 0; i < levels.length; i++) {
    const level = levels[i];
    const {scope, uses} = level;
    let context = CTX;
    if (scope === frame.scope) {
      const restore = view && invoke('restoreView', [view]);
      if (restore)
        context = enter(statements, level, restore, {label: 'ctx', generated: null}, namings);
    } else if (needsEntry(level)) {
      const steps = depth - scope.depth;
      const next = invoke('nextContext', steps > 1 ? [js.literal(steps)] : []);
      depth = scope.depth;
      if (isOnlyReadByLet(level) && level === levels.findLast(needsEntry))
        inline(level.context, next);
      else context = enter(statements, level, next, scope.context, namings);
    }
    if (uses.length > 1) uses.sort(inDeclaredOrder);
    for (let j = 0; j < uses.length; j++) {
      const {declaration, reference, count} = uses[j];
      const value = fetch(declaration.origin, context);
      // ngc numbers anew what an arrow function reads from its own view.
      const isOwn = frame.isArrow && scope === frame.scope;
      const symbol = isOwn ? {label: declaration.label, generated: null} : declaration;
      if (count === 1 && (value === CTX || !readsView(uses[j]))) inline(reference, value);
      else statements.push(namedConstant(symbol, reference, value, namings));
    }
  }
  return statements;
}

/** Makes the call that enters the level's view, and returns what stands for its context. */
function enter(
  statements: js.Statement[],
  {uses, context, contextCount}: Level,
  call: js.Expression,
  symbol: Nameable,
  namings: Namings,
): js.Expression {
  if (contextCount === 0) {
    const members = uses.filter(readsContext).length;
    if (members === 0) statements.push(js.statement(call));
    if (members <= 1) return call;
  }
  statements.push(namedConstant(symbol, context, call, namings, true));
  return context;
}

function isOnlyReadByLet({contextCount, contextReader, uses}: Level): boolean {
  return contextCount === 1 && contextReader?.isReadLocally === true && !uses.some(readsView);
}

function fetch(origin: ValueOrigin, context: js.Expression): js.Expression {
  switch (origin.kind) {
    case 'context': {
      const {key} = origin;
      if (key === null) return context;
      return typeof key === 'number' ? js.index(context, js.literal(key)) : js.member(context, key);
    }
    case 'boundary':
      return invoke('getBoundary', [origin.slot]);
    case 'reference':
      return invoke('reference', [origin.slot]);
    case 'let':
      return invoke('readContextLet', [origin.slot]);
  }
}

/** The body of a callback: what it fetches, then `values` as statements, the last one returned. */
export function callbackBody(
  frame: FunctionFrame,
  values: readonly js.Expression[],
  view: js.Expression,
  namings: Namings,
): {body: js.Statement[]; usesView: boolean} {
  const body = addPrologue([], frame, namings, frame.restoresView ? view : null);
  const result = values[values.length - 1];
  for (let i = 0; i < values.length - 1; i++) body.push(js.statement(values[i]));
  // Alone, the call that restores the view serves nothing.
  const isIdle = body.length === 1 && body[0].kind === 'expression';
  const usesView = frame.restoresView && !(isIdle && frame.release.has.idleRestoreDropped);
  if (frame.restoresView && !usesView) body.pop();
  body.push(js.returns(usesView ? invoke('resetView', [result]) : result));
  return {body, usesView};
}
