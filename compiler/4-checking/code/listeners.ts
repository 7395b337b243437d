/** Listeners, with `$event` typed by the output or the DOM event that they listen to. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {Listener} from '../../2-parsing/template/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {Handler} from './expressions.ts';

import type {CheckBlock, Routine} from './routine.ts';

export interface Listening {
  readonly listener: Pick<Listener, 'name' | 'type' | 'target' | 'keySpan' | 'start' | 'end'>;
  /** Null when a binding has checked the same expression. */
  readonly handler: Handler | null;
  readonly at: (span: Span, code: string) => string;
}

export interface EventSource {
  readonly tags: readonly string[];
  /** Without children, the element is the only possible `$event.target`. */
  readonly isVoid: boolean;
}

export function listenToOutput(
  routine: Routine,
  block: CheckBlock,
  {listener, handler, at}: Listening,
  instance: string,
  property: string,
): void {
  const output = at(listener.keySpan, `${instance}[${quote(property)}]`);
  if (!routine.options.outputEvents) {
    block.evaluate(output);
    return runHandler(routine, block, handler, 'any');
  }
  const callback = handler?.readsEvent ? callbackOf(routine, block, handler, '') : 'null!';
  block.evaluate(at(listener, `${output}.subscribe(${callback})`));
  if (!handler?.readsEvent) runHandler(routine, block, handler, 'any');
}

export function listenToElement(
  routine: Routine,
  block: CheckBlock,
  {listener, handler, at}: Listening,
  {tags, isVoid}: EventSource,
): void {
  const {options, imports} = routine;
  const {type, target, name} = listener;
  if (!handler?.readsEvent) return runHandler(routine, block, handler, 'any');
  if (type === 'animation') {
    const event = imports.core('AnimationCallbackEvent');
    return runHandler(routine, block, handler, event);
  }
  if (type === 'legacyAnimation' && options.outputEvents) {
    const event = imports.exported('@angular/animations', 'AnimationEvent');
    return runHandler(routine, block, handler, event);
  }
  if (type === 'legacyAnimation' || !options.domEvents) {
    return runHandler(routine, block, handler, 'any');
  }

  const source = target === 'window' || target === 'document' ? target : routine.element(tags);
  const narrowing = isVoid
    ? `${imports.core('ɵassertType')}<typeof ${source}>($event.target);`
    : '';
  const callback = callbackOf(routine, block, {...handler, code: narrowing + handler.code}, '');
  const method = at(listener.keySpan, `${source}.addEventListener`);
  block.evaluate(at(listener, `${method}(${quote(name)},${callback})`));
}

/** Most handlers ignore `$event`. They need no callback, and so no second copy of the guards. */
function runHandler(
  routine: Routine,
  block: CheckBlock,
  handler: Handler | null,
  event: string,
): void {
  block.noteListener();
  if (!handler) return;
  if (handler.readsEvent || !block.narrowsListeners) {
    block.evaluate(callbackOf(routine, block, handler, `:${event}`));
  } else if (handler.hasEffects) block.isolate(`(${handler.code})`);
  else block.evaluate(handler.code);
}

function callbackOf(
  {marker}: Routine,
  block: CheckBlock,
  {code}: Handler,
  annotation: string,
): string {
  return `($event${annotation}):any=>{${marker.silent(block.guards)}{${code}}}`;
}
