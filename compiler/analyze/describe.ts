/** A component as plain data, for editors. */
import {referenceTo, type ClassDeclaration} from '../resolve/values.ts';
import type {ScopeEntry} from '../scope/summary.ts';
import {triggersOf, type AnimationTriggers} from './component/animations.ts';
import type {Project} from './project.ts';

export interface ComponentDescription {
  readonly name: string;
  readonly path: string;
  readonly selector: string;
  readonly standalone: boolean;
  /** Inherited ones included. */
  readonly inputs: readonly InputDescription[];
  readonly outputs: readonly OutputDescription[];
  /** What its template can use. Null when that is unknown, as without a declaring NgModule. */
  readonly scope: ScopeDescription | null;
  readonly animationTriggers: AnimationTriggers;
}

export interface OutputDescription {
  /** The name that templates bind to. */
  readonly name: string;
  readonly property: string;
}

export interface InputDescription extends OutputDescription {
  readonly required: boolean;
  readonly signal: boolean;
}

export interface ClassDescription {
  readonly className: string;
  readonly path: string;
}

export interface ScopeDescription {
  /** The NgModule that declares the component; null for a standalone one. */
  readonly ngModule: ClassDescription | null;
  readonly directives: readonly (ClassDescription & {
    readonly selector: string | null;
    readonly isComponent: boolean;
  })[];
  readonly pipes: readonly (ClassDescription & {readonly name: string | null})[];
  readonly schemas: readonly string[];
}

export function describeComponent(
  project: Project,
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

function describeScope({scopes, context}: Project, component: ClassDeclaration) {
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
