/** The errors of a `hostDirectives` list. */
import {SCOPE} from '../../1-foundations/diagnostics/catalogue/scope.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {didYouMean} from '../../1-foundations/diagnostics/nearest.ts';
import {originOf} from '../resolve/mentions.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {Directives} from './directives.ts';
import type {CheckedDirective, DirectiveOutline, HostDirectiveUse} from './summary.ts';

export function hostDirectiveErrors(
  directives: Directives,
  {hostDirectives, hostDirectivesSite}: DirectiveOutline,
): Diagnostic[] {
  if (!hostDirectivesSite) return [];
  return hostDirectives.flatMap((use) => {
    const location = originOf(use.reference, hostDirectivesSite);
    const directive = directives.checked(use.reference);
    const {name} = use.reference.declaration;
    if (!directive) return diagnose(SCOPE.hostNotDirective, location, {name});
    return [
      ...(directive.standalone ? [] : [diagnose(SCOPE.hostNotStandalone, location, {name})]),
      ...(directive.isComponent ? [diagnose(SCOPE.hostIsComponent, location, {name})] : []),
      ...namingErrors('input', use, directive, location),
      ...hiddenInputErrors(use, directive, location),
      ...namingErrors('output', use, directive, location),
    ];
  });
}

function namingErrors(
  role: 'input' | 'output',
  use: HostDirectiveUse,
  directive: CheckedDirective,
  location: Location,
): Diagnostic[] {
  const {name} = use.reference.declaration;
  const known = directive[`${role}s`].map(({alias}) => alias);
  const errors: Diagnostic[] = [];
  for (const [binding, alias] of use[`${role}s`] ?? []) {
    if (!known.includes(binding)) {
      const suggestion = didYouMean(binding, known);
      errors.push(diagnose(SCOPE.hostBindingUnknown, location, {name, role, binding, suggestion}));
    }
    if (alias !== binding && known.includes(alias)) {
      errors.push(diagnose(SCOPE.hostAliasTaken, location, {name, role, binding, alias}));
    }
  }
  return errors;
}

function hiddenInputErrors(
  use: HostDirectiveUse,
  directive: CheckedDirective,
  location: Location,
): Diagnostic[] {
  const inputs = directive.inputs
    .filter(({required, alias}) => required && !use.inputs?.has(alias))
    .map(({alias}) => `'${alias}'`)
    .join(', ');
  const {name} = use.reference.declaration;
  return inputs ? [diagnose(SCOPE.hostInputHidden, location, {name, inputs})] : [];
}
