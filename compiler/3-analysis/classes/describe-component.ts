import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import type {ScopeEntry} from '../scope/summary.ts';
import {triggersOf} from './component/animations.ts';
import type {ClassDescription, ComponentDescription} from './description-types.ts';
import type {ClassIndex} from './class-index.ts';

export function describeComponent(
  project: ClassIndex,
  declaration: ClassDeclaration,
): ComponentDescription | null {
  const role = project.componentOf(declaration);
  if (!role) return null;
  const {name, path, file} = declaration;
  const reference = referenceTo(declaration);
  const {inputs, outputs} = project.scopes.checkedDirectiveOf(reference) ?? role.outline;
  const animations = role.fields.get('animations');
  return {
    name,
    path,
    selector: role.definition.selector ?? '',
    standalone: role.definition.standalone,
    inputs: inputs.map(({alias, property, required, signal}) => ({
      name: alias,
      property,
      required,
      signal,
    })),
    outputs: outputs.map(({alias, property}) => ({name: alias, property})),
    scope: describeScope(project, declaration),
    animationTriggers: animations
      ? triggersOf(project.context.resolver.evaluate(file, animations, 'animations'))
      : {names: [], includesDynamic: false},
  };
}

function describeScope({scopes, context}: ClassIndex, component: ClassDeclaration) {
  const scope = context.isolated ? null : scopes.scopeOf(component);
  if (!scope) return null;
  const describe = ({name, path}: ClassDeclaration): ClassDescription => ({className: name, path});
  const entries: readonly ScopeEntry[] = [...scope.entries, ...scope.deferred];
  return {
    ngModule: scope.ngModule && describe(scope.ngModule),
    directives: entries.flatMap(({reference, summary}) => {
      if (summary.kind !== 'directive') return [];
      const {selector, isComponent} = summary;
      return {...describe(reference.declaration), selector, isComponent};
    }),
    pipes: entries.flatMap(({reference, summary}) =>
      summary.kind === 'pipe' ? {...describe(reference.declaration), name: summary.name} : [],
    ),
    schemas: [...scope.schemas],
  };
}
