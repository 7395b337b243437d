/** Listeners, with `$event` typed by the output or the DOM event that they listen to. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {Listener} from '../../2-parsing/template/ast.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {CheckBlock} from './block.ts';
import type {Handler} from './expressions.ts';
import {concat, ts, type Snippet} from './fragments.ts';
import type {Routine} from './routine.ts';

export interface Listening {
  readonly listener: Pick<Listener, 'name' | 'type' | 'target' | 'keySpan' | 'start' | 'end'>;
  readonly handler: Handler;
  readonly at: (span: Span, code: Snippet) => Snippet;
}

export interface EventSource {
  /** The variable that holds the element. */
  element(): string;
  /** Without children, the element is the only possible `$event.target`. */
  readonly isVoid: boolean;
}

export function listenToOutput(
  routine: Routine,
  block: CheckBlock,
  {listener, handler, at}: Listening,
  instance: Snippet,
  property: string,
): void {
  const output = at(listener.keySpan, ts`${instance}[${quote(property)}]`);
  if (!routine.options.outputEvents) {
    block.evaluate(output);
    return runHandler(block, handler, 'any');
  }
  const callback = handler.readsEvent ? block.callback('$event', handler.code) : '($event):any=>{}';
  block.evaluate(at(listener, ts`${output}.subscribe(${routine.marker.argument(callback)})`));
  if (!handler.readsEvent) block.handle(handler.code);
}

export function listenToElement(
  {options, imports}: Routine,
  block: CheckBlock,
  {listener, handler, at}: Listening,
  {element, isVoid}: EventSource,
): void {
  const {type, target, name} = listener;
  // Beside the source, `window` and `document` are the DOM's, which take a listener of any name.
  if (!handler.readsEvent && !imports.inline) return block.handle(handler.code);
  if (type === 'animation') {
    return runHandler(block, handler, imports.core('AnimationCallbackEvent'));
  }
  if (type === 'legacyAnimation' && options.outputEvents) {
    return runHandler(block, handler, imports.exported('@angular/animations', 'AnimationEvent'));
  }
  if (type === 'legacyAnimation' || !options.domEvents) return runHandler(block, handler, 'any');

  const source = target === 'window' || target === 'document' ? target : element();
  const narrowing = isVoid
    ? `${imports.core('ɵassertType')}<typeof ${source}>($event.target);`
    : '';
  const callback = block.callback('$event', concat(narrowing, handler.code));
  const method = at(listener.keySpan, `${source}.addEventListener`);
  block.evaluate(at(listener, ts`${method}(${quote(name)},${callback})`));
}

function runHandler(block: CheckBlock, {code, readsEvent}: Handler, event: string): void {
  if (readsEvent) block.evaluate(block.callback(`$event:${event}`, code));
  else block.handle(code);
}
