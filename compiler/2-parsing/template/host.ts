import {HOST_PARSE_ERROR, SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import type {Location, Span} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import {parseAction, parseBinding} from '../expression/parse.ts';
import {someExpression} from '../expression/walk.ts';
import {Fault, fault, Reporter} from '../report.ts';
import type {Binding, HostEntry, Listener} from './ast.ts';
import {checkBindable, listenerNameOf, triggerPrefixLength, type BindingName} from './names.ts';

/** `key` is without its brackets or parentheses. */
interface HostText {
  readonly key: string;
  readonly keyLocation: Location;
  readonly value: EmbeddedText;
}

export interface ParsedHost {
  readonly bindings: readonly HostEntry<Binding>[];
  readonly listeners: readonly HostEntry<Listener>[];
  /**
   * Those of listeners first. The location of each is one of an entry's own two objects:
   * `value.location` for an error in the expression, and `keyLocation` for any other.
   */
  readonly diagnostics: readonly Diagnostic[];
}

export function parseHost(
  host: {
    readonly properties: readonly HostText[];
    readonly listeners: readonly HostText[];
  },
  release: Release,
): ParsedHost {
  const diagnostics: Diagnostic[] = [];
  const parseEach = <Node extends Binding | Listener>(
    entries: readonly HostText[],
    parse: (key: string, whole: Span, reporter: Reporter) => Node,
  ): HostEntry<Node>[] => {
    const parsed: HostEntry<Node>[] = [];
    for (const {key, keyLocation, value: source} of entries) {
      const reporter = new Reporter(source, release);
      try {
        const node = parse(key, {start: 0, end: source.text.length}, reporter);
        parsed.push({source, keyLocation, node});
      } catch (thrown) {
        if (!(thrown instanceof Fault)) throw thrown;
        diagnostics.push(inHost(thrown.diagnostic, keyLocation));
      }
      for (const each of reporter.diagnostics) diagnostics.push(inHost(each, source.location));
    }
    return parsed;
  };
  const listeners = parseEach(host.listeners, hostListener);
  const bindings = parseEach(host.properties, hostBinding);
  return {bindings, listeners, diagnostics};
}

/** The first property whose name must not be bound. Not every release asks this of every host. */
export function checkHostNames(
  properties: readonly HostText[],
  release: Release,
): Diagnostic | null {
  for (const {key, keyLocation} of properties) {
    if (isStyling(key)) continue;
    try {
      checkBindable(key.startsWith('attr.') ? key.slice('attr.'.length) : key, keySpan, release);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      return inHost(thrown.diagnostic, keyLocation);
    }
  }
  return null;
}

const isStyling = (key: string): boolean => key.startsWith('class.') || key.startsWith('style.');

function inHost(diagnostic: Diagnostic, location: Location): Diagnostic {
  const code = diagnostic.code.startsWith('NG') ? HOST_PARSE_ERROR : diagnostic.code;
  return {...diagnostic, code, location};
}

/** A key stands outside the text that the spans are in. */
const keySpan: Span = {start: 0, end: 0};

function hostListener(key: string, valueSpan: Span, reporter: Reporter): Listener {
  const {text} = reporter.source;
  const {start, end} = valueSpan;
  const {type, name, target, phase} = listenerNameOf(key, false, valueSpan);
  if (text.trim() === '') throw fault(SYNTAX.emptyListener, valueSpan, {});
  const handler = parseAction({text, start}, valueSpan, reporter);
  return {kind: 'listener', start, end, keySpan, valueSpan, type, name, target, phase, handler};
}

function hostBinding(key: string, valueSpan: Span, reporter: Reporter): Binding {
  const {start, end} = valueSpan;
  const {type, name, unit} = hostBindingNameOf(key, valueSpan, reporter.release);
  const text = reporter.source.text || (type === 'legacyAnimation' ? 'undefined' : '');
  const value = parseBinding({text, start}, valueSpan, reporter);
  if (text.includes('|') && someExpression(value, ({kind}) => kind === 'pipe')) {
    reporter.error(SYNTAX.pipeInHost, valueSpan, {});
  }
  return {kind: 'binding', start, end, keySpan, valueSpan, type, name, unit, value, i18n: null};
}

/** Unlike in a template, `!important` is dropped here, and a unit follows the last dot. */
function hostBindingNameOf(key: string, span: Span, release: Release): BindingName {
  if (isStyling(key)) {
    const [name] = key.slice('class.'.length).split('!important');
    const dot = name.lastIndexOf('.');
    if (key.startsWith('class.')) {
      const isWhole = dot <= 0 || release.has.dotsInClassBindings;
      return {type: 'class', name: isWhole ? name : name.slice(0, dot), unit: null};
    }
    if (dot <= 0) return {type: 'style', name, unit: null};
    const unit = name.slice(dot + 1);
    return {type: 'style', name: name.slice(0, dot), unit};
  }
  const isAttribute = key.startsWith('attr.');
  const name = key.slice(isAttribute ? 'attr.'.length : triggerPrefixLength(key));
  if (name === '' && !isAttribute)
    throw fault(SYNTAX.namelessBinding, span, {construct: 'binding'});
  if (isAttribute) return {type: 'attribute', name, unit: null};
  if (name !== key) return {type: 'legacyAnimation', name, unit: null};
  if (key.startsWith('animate.')) return {type: 'animation', name, unit: null};
  const property = release.has.importantInHostNames ? name : name.replace(/!important$/, '');
  return {type: 'property', name: property, unit: null};
}
