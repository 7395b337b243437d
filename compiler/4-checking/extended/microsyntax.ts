/** A `*directive` that nothing matches renders nothing, and raises no error. */
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import {didYouMean} from '../../1-foundations/diagnostics/nearest.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import type {
  Attribute,
  Binding,
  EmbeddedTemplate,
  TemplateReference,
} from '../../2-parsing/template/ast.ts';
import {hasOutput} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';

const CONTROL_FLOW = new Map([
  ['ngIf', {directive: 'NgIf', block: '@if'}],
  ['ngFor', {directive: 'NgFor', block: '@for'}],
  ['ngSwitchCase', {directive: 'NgSwitchCase', block: '@case'}],
  ['ngSwitchDefault', {directive: 'NgSwitchDefault', block: '@default'}],
]);
const CONTROL_FLOW_INPUTS = ['ngIfThen', 'ngIfElse', 'ngForOf', 'ngForTrackBy'];

export function lintMicrosyntax(
  subject: CheckedTemplate,
  node: EmbeddedTemplate,
  keys: readonly (Attribute | Binding)[],
): void {
  const loop = keys.find(({name}) => name === 'ngFor');
  if (loop && node.variables.length === 0) {
    subject.warn('missingNgForOfLet', EXTENDED.forWithoutLet, loop, {});
  }
  if (!subject.checkable.standalone) return;

  const directives = [...subject.directivesOn(node), ...boundOnElement(subject, node)];
  const builtIn = keys.find(({name}) => CONTROL_FLOW.has(name));
  const advice = builtIn && CONTROL_FLOW.get(builtIn.name);
  if (advice && directives.length === 0) {
    const values = {...advice, name: builtIn.name};
    subject.warn(
      'missingControlFlowDirective',
      EXTENDED.missingControlFlow,
      builtIn.keySpan,
      values,
    );
  }

  const custom = keys.find(
    ({name}) => !CONTROL_FLOW.has(name) && !CONTROL_FLOW_INPUTS.includes(name),
  );
  if (!custom) return;
  const suffices = ({selector}: CheckedDirective): boolean =>
    !subject.options.has.structuralDirectivesFoundByName ||
    Boolean(selector?.includes(`[${custom.name}]`));
  if (directives.some(suffices)) return;
  const known = subject
    .entries()
    .flatMap(
      ({summary}) =>
        (summary.kind === 'directive' && summary.selector?.match(/(?<=\[)[^\]=]+/g)) || [],
    );
  const values = {name: custom.name, near: didYouMean(custom.name, known)};
  subject.warn(
    'missingStructuralDirective',
    EXTENDED.missingStructuralDirective,
    custom.keySpan,
    values,
  );
}

/** The directives of the element under a `*name` that it binds or refers to, where those count. */
function boundOnElement(subject: CheckedTemplate, node: EmbeddedTemplate): CheckedDirective[] {
  const element = node.children.at(0);
  const counts = !subject.options.has.structuralDirectivesFoundOnTemplate;
  if (!counts || element?.kind !== 'element') return [];
  const {directives = [], inputs = []} = subject.matchOf(element) ?? {};
  const isRead = (reference: TemplateReference): boolean =>
    [...subject.locals.uses.values()].some(({local}) => local.node === reference);
  return directives.filter(
    (directive) =>
      // An input with a transform is checked without its directive.
      directive.inputs.some(
        ({alias, coerced}) => !coerced && inputs.some(({name}) => name === alias),
      ) ||
      element.listeners.some(({name}) => hasOutput(directive, name)) ||
      element.references.some(
        (each) => isRead(each) && subject.exportedBy(element, each.value) === directive,
      ),
  );
}
