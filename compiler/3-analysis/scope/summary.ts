/** What other classes, and their templates, know of a directive, pipe or NgModule. */
import type {PlainReference, SiteId} from '../resolve/ids.ts';
import type {ClassDeclaration, Reference, Site} from '../resolve/values.ts';

export type ClassReference = Reference<ClassDeclaration>;
export type Schema = 'CUSTOM_ELEMENTS_SCHEMA' | 'NO_ERRORS_SCHEMA';

export interface OutputSummary {
  readonly property: string;
  /** The name that templates bind to. */
  readonly alias: string;
}

export interface InputSummary extends OutputSummary {
  readonly required: boolean;
  readonly signal: boolean;
  /**
   * For `@Input({transform})` in a source file, the type of the transform's first parameter, or
   * `unknown` when it has none. Typings say it with an `ngAcceptInputType_` member instead.
   */
  readonly transformType: SiteId | 'unknown' | null;
}

/** A directive as its own decorator or typing describes it, with nothing inherited. */
export interface DirectiveSummary {
  readonly kind: 'directive';
  readonly isComponent: boolean;
  readonly selector: string | null;
  readonly exportAs: readonly string[] | null;
  readonly standalone: boolean;
  readonly inputs: readonly InputSummary[];
  readonly outputs: readonly OutputSummary[];
  /** Whether its constructor asks for a `TemplateRef`. Never set for a component. */
  readonly structural: boolean;
  /** Its metadata has errors, so templates that can see it are neither checked nor compiled. */
  readonly poisoned: boolean;
}

export interface PipeSummary {
  readonly kind: 'pipe';
  readonly name: string | null;
  readonly standalone: boolean;
}

export interface NgModuleSummary {
  readonly kind: 'ngModule';
}

/** Plain data that outlives most edits which leave the class's interface alone. */
export type Summary = DirectiveSummary | PipeSummary | NgModuleSummary;

/** The classes that a metadata field evaluates to. Errors are placed inside `site`. */
export interface ClassList<Class = ClassReference, Where = Site> {
  readonly references: readonly Class[];
  /** The field's expression; null when the field is absent or comes from typings. */
  readonly site: Where | null;
}

export const NO_CLASSES: ClassList = {references: [], site: null};

export interface HostDirectiveUse<Class = ClassReference> {
  readonly reference: Class;
  /** From the directive's public name to the name that the host exposes. */
  readonly inputs: ReadonlyMap<string, string> | null;
  readonly outputs: ReadonlyMap<string, string> | null;
}

export interface DirectiveOutline<Class = ClassReference, Where = Site> extends DirectiveSummary {
  readonly hostDirectives: readonly HostDirectiveUse<Class>[];
  readonly hostDirectivesSite: Where | null;
  readonly imports: ClassList<Class, Where>;
  readonly deferredImports: ClassList<Class, Where>;
  /** The classes of `deferredImports`, by the name of their block. */
  readonly deferredBlocks: ReadonlyMap<string, readonly Class[]> | null;
  readonly schemas: readonly Schema[];
}

export interface NgModuleOutline<Class = ClassReference, Where = Site> extends NgModuleSummary {
  readonly declarations: ClassList<Class, Where>;
  readonly imports: ClassList<Class, Where>;
  readonly exports: ClassList<Class, Where>;
  readonly schemas: readonly Schema[];
  readonly hasProviders: boolean;
  /** Typings that export something other than classes. */
  readonly poisoned?: boolean;
}

/** A summary with the lists that lead to other classes: all that scopes are made from. */
export type Outline<Class = ClassReference, Where = Site> =
  DirectiveOutline<Class, Where> | PipeSummary | NgModuleOutline<Class, Where>;

/** The form in which an outline leaves its class's file. */
export type PlainOutline = Outline<PlainReference, SiteId>;

/** How a component projects content. */
export interface ContentProjection {
  readonly ngContentSelectors: readonly string[];
  readonly preserveWhitespaces: boolean;
}

/** What analysis knows of the classes being compiled. Neither method may ask for a scope. */
export interface SourceClasses {
  /** Null for a class that is no directive, pipe or NgModule, or whose analysis failed. */
  outlineOf(declaration: ClassDeclaration): Outline | null;
  projectionOf(component: ClassDeclaration): ContentProjection | null;
}

/** One thing that a template can use, and the way by which it came into scope. */
export interface ScopeEntry<Kind extends Summary = Summary> {
  readonly reference: ClassReference;
  readonly summary: Kind;
  /** Set for a directive that a selectorless template names, which binds it under other names. */
  readonly checked?: CheckedDirective;
}

export interface DeferredEntry extends ScopeEntry<DirectiveSummary | PipeSummary> {
  /** The names of the blocks that list it. */
  readonly blocks: ReadonlySet<string> | null;
}

/** The components of one NgModule share one object. */
export interface TemplateScope {
  /** The declaring NgModule; null for a standalone component. */
  readonly ngModule: ClassDeclaration | null;
  /** In ngc's order. A standalone component comes first in its own, and lists NgModules too. */
  readonly entries: readonly ScopeEntry[];
  readonly deferred: readonly DeferredEntry[];
  readonly schemas: readonly Schema[];
  readonly poisoned: boolean;
}

export interface CheckedInput extends InputSummary {
  /** Typed by `transformType` or by a static `ngAcceptInputType_` member, not by its field. */
  readonly coerced: boolean;
  /** The field is private, protected or readonly. */
  readonly restricted: boolean;
  /** The field's name is written as a string. */
  readonly stringLiteral: boolean;
  /** No member has the field's name. */
  readonly undeclared: boolean;
}

export interface TemplateGuard {
  readonly input: string;
  /** `binding`: narrow by the bound expression. `invocation`: call `ngTemplateGuard_input`. */
  readonly kind: 'binding' | 'invocation';
}

/** A directive as template checking sees it, with everything it inherits. */
export interface CheckedDirective extends DirectiveSummary {
  readonly reference: ClassReference;
  /** Applied through `hostDirectives`: `inputs` and `outputs` are only those exposed, renamed. */
  readonly isHostDirective: boolean;
  readonly inputs: readonly CheckedInput[];
  /** Every field that is coerced, whether or not it is an input. */
  readonly coercedFields: ReadonlySet<string>;
  readonly publicMethods: ReadonlySet<string>;
  /** The guards and type parameters are the class's own. */
  readonly templateGuards: readonly TemplateGuard[];
  readonly hasContextGuard: boolean;
  readonly generic: boolean;
}
