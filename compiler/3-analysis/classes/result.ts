/** What analysis hands to emit and to checking. */
import type {BoundTemplate} from '../binding/bind.ts';
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Expression} from '../../1-foundations/javascript/ast.ts';
import type {Metadata} from '../metadata/model.ts';
import type {ClassDeclaration, Site} from '../resolve/values.ts';
import type {DirectiveSummary, ScopeEntry, TemplateScope} from '../scope/summary.ts';
import type {Template} from '../../2-parsing/template/ast.ts';
import type {SourceText, Span} from '../../1-foundations/text/source.ts';

export interface FileAnalysis {
  readonly file: SourceText;
  readonly classes: readonly AnalyzedClass[];
  /** Changes to the user's own code: decorators and deferred imports go, signals get names. */
  readonly edits: readonly SourceEdit[];
  /** Modules to import for their side effects alone. */
  readonly extraImports: readonly string[];
  /** Private aliases for classes that other compilations could not reach otherwise. */
  readonly reexports: readonly {
    readonly module: string;
    readonly name: string;
    readonly alias: string;
  }[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Replaces a span with text and expressions, in order. An empty span inserts. */
export interface SourceEdit extends Span {
  readonly replacement: readonly (string | Expression)[];
}

export interface AnalyzedClass {
  readonly declaration: ClassDeclaration;
  /** Whether lowering may rename what is spelt like the class in its body. See `edits/own-name.ts`. */
  readonly mayGetAlias: boolean;
  /** In the order in which the members and statements are emitted. Empty after an error. */
  readonly metadata: readonly Metadata[];
  /** Stands for `metadata` in the `.d.ts` of a class whose script keeps its decorators. */
  readonly onlyDeclared?: readonly Metadata[];
  /** `static ngAcceptInputType_x: T` members for the `.d.ts`, each type as a row of pieces. */
  readonly acceptedInputTypes: ReadonlyMap<string, readonly (string | Expression)[]>;
  /** Null for a class that has no template or host bindings, or whose errors rule out checking. */
  readonly checkable: Checkable | null;
}

export interface Checkable {
  readonly kind: 'component' | 'directive';
  readonly selector: string | null;
  readonly standalone: boolean;
  /** Analysis reports its parse errors. */
  readonly template: Template | null;
  /** The expression of `imports`. */
  readonly imports: Site | null;
  readonly foreignComponents: ReadonlySet<string>;
  /** Null for a directive, and for a component that has none. */
  readonly scope: TemplateScope | null;
  /** The template matched against the scope's `entries` and `deferred`. */
  readonly bound: BoundTemplate<ScopeEntry<DirectiveSummary>> | null;
}
