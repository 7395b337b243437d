/** A component as plain data, for editors. */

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

export interface AnimationTriggers {
  /** The names that are known at compile time, in order. */
  readonly names: readonly string[];
  /** Whether there may be more, whose names only exist at run time. */
  readonly includesDynamic: boolean;
}
