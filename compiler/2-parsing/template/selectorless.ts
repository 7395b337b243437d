/**
 * Selectorless tags become ordinary ones. The runtime knows only selectors and public names, so
 * each named class is matched by a marker, and a directive's names are made its own:
 *
 *   <Card:a @Tip(text="Hi" #tip)>   →   <a [Card::] [Tip::] [Tip::text]="'Hi'" #tip="Tip::">
 *
 * A marker is listed among the element's bindings, and so never reaches the DOM.
 */
import {SELECTORLESS} from '../../1-foundations/diagnostics/catalogue/selectorless.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {withoutNamespace} from '../dom/names.ts';
import type {Name} from '../expression/ast.ts';
import type {MarkupDirective, MarkupElement} from '../html/ast.ts';
import {isMark} from '../i18n/marks.ts';
import {spanOf, type Reporter} from '../report.ts';
import type {Attribute, Binding, NamedClass} from './ast.ts';
import {TagAttributes} from './attributes.ts';
import type {TemplateContext} from './context.ts';
import {resourceKindOf} from './markers.ts';

/** What a class is matched by and exported as, and what a directive's public names begin with. */
export function markerOf(className: string): string {
  return `${className}::`;
}

export function namesClasses({component, directives}: MarkupElement): boolean {
  return component !== null || directives.length > 0;
}

export function checkHost(element: MarkupElement, reporter: Reporter): void {
  const name = withoutNamespace(element.name);
  const hostsNothing =
    name === '' || name === 'ng-content' || resourceKindOf(element, reporter.release) !== null;
  if (hostsNothing || (element.component && (name === 'ng-container' || name === 'ng-template'))) {
    reporter.error(SELECTORLESS.misplaced, element.openSpan, {place: `on <${name}>`});
  }
}

/** Adds what stands in the directives' parentheses to `tag`. */
export function applyClasses(
  element: MarkupElement,
  tag: TagAttributes,
  context: TemplateContext,
): NamedClass[] {
  const classes = new Map<string, NamedClass>();
  const {component: name} = element;
  if (name) {
    const start = element.start + 1;
    classes.set(name, {
      kind: 'component',
      start,
      end: start + name.length,
      name,
      inputs: [],
      outputs: [],
    });
  }
  for (const directive of element.directives) {
    const {name} = directive;
    if (classes.has(name)) context.reporter.error(SELECTORLESS.appliedTwice, directive, {name});
    else classes.set(name, applyDirective(directive, tag, context.reporter));
  }
  for (const named of classes.values()) context.namedClasses.push(named);
  return [...classes.values()];
}

function applyDirective(
  directive: MarkupDirective,
  tag: TagAttributes,
  reporter: Reporter,
): NamedClass {
  const {start, end, name} = directive;
  const marker = markerOf(name);
  const refuse = (span: Span): void => reporter.error(SELECTORLESS.notInParentheses, span, {name});
  const own = new TagAttributes(reporter, null);
  for (const attribute of directive.attributes) {
    if (isMark(attribute) || /^(\*|let-)/.test(attribute.name)) refuse(attribute);
    else own.add(attribute);
  }

  const inputs: Name[] = [];
  const outputs: Name[] = [];
  for (const binding of [...own.attributes.map(asBinding), ...own.bindings]) {
    if (binding.type !== 'property' && binding.type !== 'twoWay') refuse(binding);
    else inputs.push({...spanOf(binding.keySpan), name: binding.name});
    tag.bindings.push({...binding, name: marker + binding.name});
  }
  for (const listener of own.listeners) {
    if (listener.target || (listener.type !== 'regular' && listener.type !== 'twoWay'))
      refuse(listener);
    else outputs.push({...spanOf(listener.keySpan), name: listener.name});
    tag.listeners.push({...listener, name: marker + listener.name});
  }
  for (const reference of own.references) {
    if (reference.value) refuse(reference);
    else tag.addReference({...reference, value: marker});
  }
  return {kind: 'directive', start, end, name, inputs, outputs};
}

/** A static attribute would show in the DOM under its marked name. */
function asBinding({start, end, name, value: text, keySpan, valueSpan}: Attribute): Binding {
  const value = {kind: 'literal', ...(valueSpan ?? keySpan), value: text} as const;
  return {
    kind: 'binding',
    start,
    end,
    keySpan,
    valueSpan,
    type: 'property',
    name,
    unit: null,
    value,
    i18n: null,
  };
}
