/** Sorts the attributes of one tag by what their names make of them. */
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {skip} from '../characters.ts';
import {namespaceOf} from '../dom/names.ts';
import type {TemplateExpression, Interpolation} from '../expression/ast.ts';
import type {ExpressionSource} from '../expression/lexer.ts';
import {parseMicrosyntax, type Clause} from '../expression/microsyntax.ts';
import {parseAction, parseBinding} from '../expression/parse.ts';
import {isTwoWayTarget} from '../expression/targets.ts';
import type {MarkupAttribute} from '../html/ast.ts';
import {fault, spanOf, type Reporter} from '../report.ts';
import type {Attribute, Binding, Listener, TemplateReference, Variable} from './ast.ts';
import {expressionSourceOf, parseInterpolation} from './interpolation.ts';
import type {Translations} from './markers.ts';
import {bindingNameOf, checkBindable, listenerNameOf, triggerPrefixLength} from './names.ts';

type Role = 'binding' | 'twoWay' | 'listener' | 'reference' | 'variable' | 'structural' | 'trigger';

/** By what a name begins with. Without its suffix, it is a plain attribute. */
const FORMS: Readonly<Record<string, {readonly role: Role; readonly suffix: string}>> = {
  '[(': {role: 'twoWay', suffix: ')]'},
  '[': {role: 'binding', suffix: ']'},
  '(': {role: 'listener', suffix: ')'},
  '*': {role: 'structural', suffix: ''},
  '#': {role: 'reference', suffix: ''},
  '@': {role: 'trigger', suffix: ''},
  'let-': {role: 'variable', suffix: ''},
  'ref-': {role: 'reference', suffix: ''},
  'on-': {role: 'listener', suffix: ''},
  'bind-': {role: 'binding', suffix: ''},
  'bindon-': {role: 'twoWay', suffix: ''},
};
const PREFIX = /\[\(?|[(*#@]|(?:let|ref|on|bind|bindon)-/y;
const DATA = /data-/iy;

/** What a `*directive` attribute says. */
export interface Structural {
  readonly inputs: readonly (Attribute | Binding)[];
  readonly variables: readonly Variable[];
}

/** Where an attribute, or a clause of one, stands. */
interface Place extends Span {
  readonly keySpan: Span;
  readonly valueSpan: Span | null;
}

export class TagAttributes {
  readonly attributes: Attribute[] = [];
  readonly bindings: Binding[] = [];
  readonly listeners: Listener[] = [];
  readonly references: TemplateReference[] = [];
  readonly variables: Variable[] = [];
  structural: Structural | null = null;

  readonly #reporter: Reporter;
  readonly #translations: Translations | null;
  #referenceNames: Set<string> | undefined;

  constructor(reporter: Reporter, translations: Translations | null) {
    this.#reporter = reporter;
    this.#translations = translations;
  }

  add(attribute: MarkupAttribute): void {
    try {
      const ignored = this.#reporter.release.has.literalDataPrefix
        ? 0
        : skip(DATA, attribute.name, 0);
      const name = attribute.name.slice(ignored);
      const from = skip(PREFIX, name, 0);
      if (from === 0) return this.#addPlain(attribute, name);
      const {role, suffix} = FORMS[name.slice(0, from)];
      if (suffix && !(name.endsWith(suffix) && name.length > from * 2))
        return this.#addPlain(attribute, name);
      const key = name.slice(from, name.length - suffix.length);
      this.#addAs(role, key, placeOf(attribute, ignored + from, key.length), attribute);
    } catch (thrown) {
      this.#reporter.caught(thrown, attribute);
    }
  }

  addReference(reference: TemplateReference): void {
    const {name} = reference;
    if (this.#referenceNames?.has(name))
      this.#reporter.error(SYNTAX.duplicateReference, reference, {name});
    (this.#referenceNames ??= new Set()).add(name);
    this.references.push(reference);
  }

  /** `key` is what an interpolation in its value would bind. */
  #addPlain(attribute: MarkupAttribute, key: string): void {
    const {name, data} = attribute;
    const value = data && parseInterpolation(data, this.#reporter);
    if (!value) this.attributes.push(staticAttribute(attribute, this.#translations));
    else this.bindings.push(this.#binding(key, placeOf(attribute, 0, name.length), value, false));
  }

  #addAs(role: Role, key: string, place: Place, {data, nameSpan}: MarkupAttribute): void {
    const source = data ? expressionSourceOf(data) : {text: '', start: nameSpan.end};
    const value = data?.value ?? '';
    switch (role) {
      case 'binding':
        return this.#addBinding(key, place, source, false);
      case 'twoWay':
        this.#addBinding(key, place, source, true);
        return this.#addListener(`${key}Change`, place, source, true);
      case 'listener':
        return this.#addListener(key, place, source, false);
      case 'trigger':
        if (value) this.#reporter.error(SYNTAX.triggerWithValue, place, {name: `@${key}`});
        this.bindings.push(this.#trigger(key, place, source));
        return;
      case 'reference':
        return this.addReference(localOf('reference', place, key, value));
      case 'variable':
        this.variables.push(localOf('variable', place, key, value));
        return;
      case 'structural':
        if (this.structural) throw fault(SYNTAX.twoStructuralDirectives, place, {});
        this.structural = {inputs: [], variables: []};
        this.structural = this.#structural(
          parseMicrosyntax({...place.keySpan, name: key}, source, this.#reporter.release),
        );
        return;
    }
  }

  #addBinding(key: string, place: Place, source: ExpressionSource, isTwoWay: boolean): void {
    const from = triggerPrefixLength(key);
    if (from) {
      const keySpan = {start: place.keySpan.start + from, end: place.keySpan.end};
      this.bindings.push(this.#trigger(key.slice(from), {...place, keySpan}, source));
      return;
    }
    if (key === '') this.#reporter.error(SYNTAX.namelessBinding, place, {construct: 'binding'});
    const value = parseBinding(source, place.valueSpan ?? place, this.#reporter);
    this.bindings.push(this.#binding(key, place, value, isTwoWay));
  }

  #trigger(name: string, place: Place, source: ExpressionSource): Binding {
    if (name === '')
      this.#reporter.error(SYNTAX.namelessBinding, place, {construct: 'animation trigger'});
    const value: TemplateExpression = source.text
      ? parseBinding(source, place.valueSpan ?? place, this.#reporter)
      : {kind: 'literal', start: source.start, end: source.start, value: undefined};
    const i18n = this.#translations?.get(name) ?? null;
    return {kind: 'binding', ...place, type: 'legacyAnimation', name, unit: null, value, i18n};
  }

  #binding(
    key: string,
    place: Place,
    value: TemplateExpression | Interpolation,
    isTwoWay: boolean,
  ): Binding {
    const {start, end, keySpan, valueSpan} = place;
    const {release} = this.#reporter;
    const {type, name, unit} = bindingNameOf(key, isTwoWay, release);
    // Whether `[onFoo]` is an event handler or an input is not known until directives are matched.
    if (type === 'attribute' || (release.has.strictColons && key.startsWith(':'))) {
      const domName = key.slice(namespaceOf(key) ? 1 : type === 'attribute' ? 'attr.'.length : 0);
      try {
        checkBindable(domName, place, release);
      } catch (thrown) {
        this.#reporter.caught(thrown);
      }
    }
    const i18n = this.#translations?.get(key) ?? null;
    return {kind: 'binding', start, end, keySpan, valueSpan, type, name, unit, value, i18n};
  }

  #addListener(key: string, place: Place, source: ExpressionSource, isTwoWay: boolean): void {
    const {start, end, valueSpan} = place;
    const reporter = this.#reporter;
    const handler = parseAction(source, valueSpan ?? place, reporter);
    const {type, name, target, phase} = listenerNameOf(key, isTwoWay, place);
    if (isTwoWay && handler.kind !== 'empty' && !isTwoWayTarget(handler)) {
      reporter.error(SYNTAX.notTwoWayTarget, place, {});
    }
    const keySpan = phase
      ? {start: place.keySpan.start + 1, end: place.keySpan.end}
      : place.keySpan;
    this.listeners.push({
      kind: 'listener',
      start,
      end,
      keySpan,
      valueSpan,
      type,
      name,
      target,
      phase,
      handler,
    });
  }

  #structural(clauses: readonly Clause[]): Structural {
    const bare: Attribute[] = [];
    const bound: Binding[] = [];
    const variables: Variable[] = [];
    for (const clause of clauses) {
      const {start, end} = clause;
      const {name} = clause.key;
      const keySpan = spanOf(clause.key);
      if (clause.kind === 'variable') {
        const {member} = clause;
        const value = member?.name ?? '$implicit';
        variables.push({
          kind: 'variable',
          start,
          end,
          keySpan,
          valueSpan: member && spanOf(member),
          name,
          value,
        });
      } else if (clause.value) {
        const place = {start, end, keySpan, valueSpan: spanOf(clause.value)};
        bound.push(this.#binding(name, place, clause.value, false));
      } else if (name.startsWith('@')) {
        const place = {
          ...keySpan,
          keySpan: {start: keySpan.start + 1, end: keySpan.end},
          valueSpan: null,
        };
        bound.push(this.#trigger(name.slice(1), place, {text: '', start: end}));
      } else {
        const i18n = this.#translations?.get(name) ?? null;
        const {start, end} = keySpan;
        bare.push({kind: 'attribute', start, end, keySpan, valueSpan: null, name, value: '', i18n});
      }
    }
    return {inputs: [...bare, ...bound], variables};
  }
}

/** An attribute as text, whatever its name and value look like. */
export function staticAttribute(
  attribute: MarkupAttribute,
  translations: Translations | null,
): Attribute {
  const {start, end, name, nameSpan: keySpan, data} = attribute;
  const value = data?.value ?? '';
  const i18n = translations?.get(attribute) ?? null;
  return {
    kind: 'attribute',
    start,
    end,
    keySpan,
    valueSpan: data && spanOf(data),
    name,
    value,
    i18n,
  };
}

function placeOf({start, end, data}: MarkupAttribute, keyOffset: number, keyLength: number): Place {
  const keySpan = {start: start + keyOffset, end: start + keyOffset + keyLength};
  return {start, end, keySpan, valueSpan: data && spanOf(data)};
}

function localOf<Kind extends string>(
  kind: Kind,
  place: Place,
  name: string,
  value: string,
): Omit<Variable, 'kind'> & {readonly kind: Kind} {
  const {start, end, keySpan, valueSpan} = place;
  if (name === '') throw fault(SYNTAX.namelessBinding, place, {construct: kind});
  if (name.includes('-')) throw fault(SYNTAX.dashInName, place, {construct: kind, name});
  return {kind, start, end, keySpan, valueSpan, name, value};
}
