/** The calls that attach listeners and animations to a node. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Listener} from '../../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import {instruction} from '../instructions.ts';
import {type Callback, type Creation, type LateFunction, NO_SLOTS, type Slot} from '../ir.ts';
import {refusal} from '../refusal.ts';
import type {Bound} from './bindings.ts';

const TARGETS = new Map([
  ['window', 'resolveWindow'],
  ['document', 'resolveDocument'],
  ['body', 'resolveBody'],
]);

/** The node that a listener is on. A host's function names are complete without a view's name. */
export type Owner =
  | {readonly tag: string; readonly slot: Slot; readonly dom: boolean; readonly animates: boolean}
  | {readonly hostName: string};

const lateFunction = (): LateFunction => ({kind: 'function', name: '', params: [], body: []});

export function listenerCall(listener: Listener, source: EmbeddedText, owner: Owner): Callback {
  const {type, name, handler} = listener;
  const isHost = 'hostName' in owner;
  const fn = lateFunction();
  let call = !isHost && owner.dom ? 'domListener' : 'listener';
  let args = [js.literal(name), fn];
  let label = name;
  if (type === 'twoWay') call = 'twoWayListener';
  else if (type === 'legacyAnimation') {
    const event = `@${name}.${listener.phase}`;
    call = isHost ? 'syntheticHostListener' : 'listener';
    args = [js.literal(event), fn];
    label = `animation${event}`;
  } else if (type === 'animation' && (isHost || owner.animates)) {
    call = name.endsWith('enter') ? 'animateEnterListener' : 'animateLeaveListener';
    args = [fn];
    label = name.replace('.', '');
  } else if (listener.target) args.push(targetResolver(listener.target, listener, source));
  return {
    kind: 'callback',
    instruction: call,
    args,
    location: source.locate(listener),
    slots: NO_SLOTS,
    role: type === 'twoWay' ? 'twoWay' : 'listener',
    handler,
    source,
    fn,
    nameParts: isHost
      ? [owner.hostName, label, 'HostBindingHandler']
      : ['', owner.tag, label, owner.slot, 'listener'],
  };
}

function targetResolver(target: string, listener: Listener, source: EmbeddedText): js.Expression {
  const resolver = TARGETS.get(target);
  if (resolver) return instruction(resolver);
  throw refusal('unknownTarget', source.locate(listener), target);
}

export const animationInstruction = (name: string): string =>
  name === 'animate.enter' ? 'animateEnter' : 'animateLeave';

/** `[animate.enter]="classes"`, which the runtime evaluates when the animation starts. */
export function animationCall({effect, name, value, node}: Bound, source: EmbeddedText): Creation {
  const call = {
    instruction: animationInstruction(name),
    location: source.locate(node),
    slots: NO_SLOTS,
    source,
  };
  if (effect === 'animationClasses') return {kind: 'evaluate', ...call, args: [], value};
  if (value.kind === 'interpolation') throw refusal('interpolatedAnimation', call.location, name);
  const fn = lateFunction();
  const nameParts = ['', name.replace('.', ''), 'cb'];
  return {kind: 'callback', ...call, args: [fn], role: 'value', handler: value, fn, nameParts};
}
