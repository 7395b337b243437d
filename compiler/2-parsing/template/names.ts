/** What the name of a binding or a listener says, in a template and in `host`. */
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {namespaceOf} from '../dom/names.ts';
import {fault} from '../report.ts';
import type {Binding, Listener} from './ast.ts';

export type BindingName = Pick<Binding, 'type' | 'name' | 'unit'>;
export type ListenerName = Pick<Listener, 'type' | 'name' | 'target' | 'phase'>;

/** The length of the `@` or `animate-` before a legacy animation trigger, or 0. */
export function triggerPrefixLength(key: string): number {
  if (key.startsWith('animate-')) return 'animate-'.length;
  return key.startsWith('@') ? 1 : 0;
}

export function bindingNameOf(key: string, isTwoWay: boolean, {has}: Release): BindingName {
  const dot = key.indexOf('.');
  const rest = key.slice(dot + 1);
  switch (dot < 0 ? '' : key.slice(0, dot)) {
    case 'attr':
      return {type: 'attribute', name: rest.indexOf(':') > 0 ? `:${rest}` : rest, unit: null};
    case 'class':
      return {type: 'class', name: has.dotsInClassBindings ? rest : rest.split('.')[0], unit: null};
    case 'style': {
      const [name, unit = null] = rest.split('.');
      return {type: 'style', name, unit};
    }
    case 'animate':
      return {type: 'animation', name: key, unit: null};
    default:
      if (has.strictColons && namespaceOf(key)) return {type: 'attribute', name: key, unit: null};
      return {type: isTwoWay ? 'twoWay' : 'property', name: key, unit: null};
  }
}

/** Throws a `Fault` for a DOM name that must not be bound. */
export function checkBindable(name: string, span: Span, {has}: Release): void {
  if (has.strictColons && name.startsWith(':')) throw fault(SYNTAX.leadingColon, span, {name});
  const localName = has.strictColons ? name.slice(name.lastIndexOf(':') + 1) : name;
  const isHandler = localName.slice(0, 2).toLowerCase() === 'on';
  if (isHandler && has.eventHandlerBindingsRefused)
    throw fault(SYNTAX.eventHandlerBinding, span, {name});
}

/** Throws a `Fault` if the name is incomplete. */
export function listenerNameOf(key: string, isTwoWay: boolean, span: Span): ListenerName {
  if (key === '') throw fault(SYNTAX.namelessBinding, span, {construct: 'listener'});
  if (key.startsWith('@')) return triggerListenerName(key.slice(1), span);
  const type = key.startsWith('animate.') ? 'animation' : isTwoWay ? 'twoWay' : 'regular';
  const colon = key.indexOf(':');
  if (colon < 0) return {type, name: key, target: null, phase: null};
  const target = type === 'regular' ? key.slice(0, colon).trim() : null;
  return {type, name: key.slice(colon + 1).trim(), target, phase: null};
}

function triggerListenerName(key: string, span: Span): ListenerName {
  const dot = key.indexOf('.');
  const name = dot < 0 ? key : key.slice(0, dot).trim();
  const phase =
    dot < 0
      ? ''
      : key
          .slice(dot + 1)
          .trim()
          .toLowerCase();
  if (name === '') throw fault(SYNTAX.namelessBinding, span, {construct: 'animation listener'});
  if (phase !== 'start' && phase !== 'done') throw fault(SYNTAX.animationPhase, span, {name});
  return {type: 'legacyAnimation', name, target: null, phase};
}
