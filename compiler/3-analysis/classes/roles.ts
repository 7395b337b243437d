/** What each of a class's decorators says, before any scope is known. */
import type {Node} from 'oxc-parser';
import type * as js from '../../1-foundations/javascript/ast.ts';
import type * as model from '../metadata/model.ts';
import type {
  ClassReference,
  DirectiveOutline,
  NgModuleOutline,
  PipeSummary,
} from '../scope/summary.ts';
import type {LiteralFields} from './syntax/nodes.ts';
import type {Decorator} from './syntax/shape.ts';

export type Role =
  ComponentRole | DirectiveRole | PipeRole | ServiceRole | InjectableRole | NgModuleRole;

interface Common {
  readonly decorator: Decorator;
  readonly factory: model.FactoryMetadata;
  /** Null without TestBed support. */
  readonly reflection: model.ReflectionMetadata | null;
}

export interface InjectableRole extends Common {
  readonly kind: 'injectable';
  readonly definition: model.InjectableMetadata;
  /** Whether it is provided by calling its own constructor. */
  readonly constructs: boolean;
  readonly ownsFactory: boolean;
}

export interface ServiceRole extends Common {
  readonly kind: 'service';
  readonly definition: model.ServiceMetadata;
}

export interface PipeRole extends Common {
  readonly kind: 'pipe';
  readonly definition: model.PipeMetadata;
  readonly outline: PipeSummary;
}

/** What directives and components have in common. */
export interface DirectiveParts {
  readonly fields: LiteralFields;
  readonly factory: model.FactoryMetadata;
  readonly definition: model.DirectiveFields;
  readonly outline: DirectiveOutline;
  readonly acceptedInputTypes: ReadonlyMap<string, model.TypeText>;
}

export interface DirectiveRole extends Common, DirectiveParts {
  readonly kind: 'directive';
}

/** The fields of a component's metadata that follow from the classes in its template. */
export type ScopedFields = Pick<
  model.ComponentMetadata,
  'dependencies' | 'dependencyMode' | 'domOnly' | 'defer'
>;

export interface ComponentRole extends Common, DirectiveParts {
  readonly kind: 'component';
  readonly definition: Omit<model.ComponentMetadata, keyof ScopedFields>;
  readonly debug: model.DebugMetadata;
  /** Code of the decorator that the output does not repeat. */
  readonly inlined: readonly Node[];
}

/** One element of an NgModule's `imports`, or all of it when that is no array literal. */
export interface ImportGroup {
  readonly node: Node;
  readonly code: js.Expression;
  readonly references: readonly ClassReference[];
  readonly withProviders: boolean;
}

export interface NgModuleRole extends Common {
  readonly kind: 'ngModule';
  readonly fields: LiteralFields;
  readonly definition: model.NgModuleMetadata;
  /** Its `imports` are complete in local mode alone. */
  readonly injector: model.InjectorMetadata;
  readonly outline: NgModuleOutline;
  readonly importGroups: readonly ImportGroup[];
  readonly bootstrap: readonly ClassReference[];
  /** In local mode, the modules behind the imports that could not be followed. */
  readonly unresolvedModules: readonly string[];
}
