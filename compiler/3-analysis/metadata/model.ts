/**
 * What the compiler decided about a class. Analysis and the linker produce it; the full back end
 * and the partial writer consume it. Expressions are valid in the file that declares the class.
 */
import type {Expression} from '../../1-foundations/javascript/ast.ts';
import type {DeferBlock, Template} from '../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import type {Location} from '../../1-foundations/text/source.ts';

/** A class as JavaScript refers to it, and as a `.d.ts` does. */
export interface TypeReference {
  readonly value: Expression;
  readonly type: Expression;
}

/** An expression that was, or must be, inside `forwardRef(() => …)`. */
export interface MaybeForward {
  readonly expression: Expression;
  /** `wrapped`: `expression` still has its call. `unwrapped`: the call was taken off. */
  readonly forwardRef: 'none' | 'wrapped' | 'unwrapped';
}

export interface ClassIdentity {
  readonly name: string;
  readonly reference: TypeReference;
  readonly typeParameterCount: number;
  readonly location: Location;
}

export interface Dependency {
  /** Null when no token could be found. */
  readonly token: Expression | null;
  /** Set for `@Attribute(name)`, whose token is the name; the literal name when there is one. */
  readonly attribute: {readonly name: string | null} | null;
  readonly host: boolean;
  readonly optional: boolean;
  readonly self: boolean;
  readonly skipSelf: boolean;
}

export interface FactoryMetadata extends ClassIdentity {
  readonly kind: 'factory';
  readonly target: 'Directive' | 'Component' | 'Injectable' | 'Pipe' | 'NgModule' | 'Service';
  readonly dependencies: readonly Dependency[] | 'inherited' | 'invalid';
}

export interface InjectableMetadata extends ClassIdentity {
  readonly kind: 'injectable';
  readonly providedIn: MaybeForward | null;
  readonly useClass: MaybeForward | null;
  readonly useExisting: MaybeForward | null;
  readonly useValue: MaybeForward | null;
  readonly useFactory: Expression | null;
  readonly dependencies: readonly Dependency[] | null;
}

export interface ServiceMetadata extends ClassIdentity {
  readonly kind: 'service';
  readonly autoProvided: boolean | null;
  readonly factory: Expression | null;
}

export interface PipeMetadata extends ClassIdentity {
  readonly kind: 'pipe';
  readonly pipeName: string | null;
  readonly pure: boolean;
  readonly standalone: boolean;
}

export interface Input {
  readonly property: string;
  readonly alias: string;
  readonly required: boolean;
  readonly signal: boolean;
  readonly transform: Expression | null;
}

export interface Output {
  readonly property: string;
  readonly alias: string;
}

export interface Query {
  readonly property: string;
  readonly predicate: MaybeForward | readonly string[];
  readonly first: boolean;
  readonly descendants: boolean;
  readonly static: boolean;
  readonly emitDistinctChangesOnly: boolean;
  readonly signal: boolean;
  readonly read: Expression | null;
}

/** A host property or listener before parsing. `key` is without its brackets or parentheses. */
export interface HostSource {
  readonly key: string;
  readonly keyLocation: Location;
  readonly value: EmbeddedText;
}

export interface HostMetadata {
  readonly attributes: ReadonlyMap<string, Expression>;
  readonly classAttribute: string | null;
  readonly styleAttribute: string | null;
  readonly properties: readonly HostSource[];
  readonly listeners: readonly HostSource[];
}

export interface HostDirective {
  readonly directive: TypeReference;
  readonly forwardRef: boolean;
  /** From the directive's public name to the name that the host exposes. */
  readonly inputs: ReadonlyMap<string, string> | null;
  readonly outputs: ReadonlyMap<string, string> | null;
}

export interface DirectiveFields extends ClassIdentity {
  readonly selector: string | null;
  readonly exportAs: readonly string[] | null;
  readonly standalone: boolean;
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
  readonly contentQueries: readonly Query[];
  readonly viewQueries: readonly Query[];
  readonly host: HostMetadata;
  readonly hostDirectives: readonly HostDirective[] | null;
  readonly providers: Expression | null;
  readonly usesInheritance: boolean;
  readonly usesOnChanges: boolean;
  /** Set when the class takes part in signal forms' control bindings. */
  readonly controlCreate: {readonly passThroughInput: string | null} | null;
  /** `signals: true`, a preview that later releases dropped. */
  readonly signalBased: boolean;
  readonly legacyOptionalChaining: boolean;
}

export interface DirectiveMetadata extends DirectiveFields {
  readonly kind: 'directive';
}

/** Something that a template uses eagerly. */
export type TemplateDependency = {readonly type: Expression} & (
  | {
      readonly kind: 'directive' | 'component';
      readonly selector: string;
      readonly inputs: readonly string[];
      readonly outputs: readonly string[];
      readonly exportAs: readonly string[] | null;
    }
  | {readonly kind: 'pipe'; readonly name: string}
  | {readonly kind: 'ngmodule'}
);

/** An export that is loaded with `import()`. */
export interface LazyImport {
  readonly module: string;
  /** The exported name; for a default export, the name that the file gives it. */
  readonly name: string;
  readonly isDefault: boolean;
}

export type DeferredDependency =
  {readonly kind: 'eager'; readonly type: Expression} | ({readonly kind: 'lazy'} & LazyImport);

/** The function that loads a block's dependencies; the linker has it ready-made. */
export type DeferResolver = readonly DeferredDependency[] | Expression;

export interface ComponentMetadata extends DirectiveFields {
  readonly kind: 'component';
  readonly template: Template;
  readonly dependencies: readonly TemplateDependency[];
  /**
   * `direct`: `[A]`. `closure`: `() => [A]`, for classes declared further down. `resolved`: a
   * closure whose entries may be forward references. `runtime`: local mode, from `rawImports`.
   */
  readonly dependencyMode: 'direct' | 'closure' | 'resolved' | 'runtime';
  readonly rawImports: Expression | null;
  /** Whether no directive can match, so that the DOM-only instructions serve. */
  readonly domOnly: boolean;
  readonly defer:
    | {readonly per: 'block'; readonly resolvers: ReadonlyMap<DeferBlock, DeferResolver>}
    | {readonly per: 'component'; readonly imports: readonly LazyImport[]};
  readonly foreignComponents: ReadonlyMap<string, Expression>;
  /** Before encapsulation. */
  readonly styles: readonly string[];
  /** The URLs of styles that the runtime loads with `<link>`. */
  readonly externalStyles?: readonly string[];
  readonly encapsulation: 'Emulated' | 'None' | 'ShadowDom' | 'ExperimentalIsolatedShadowDom';
  /** Local mode passes the user's expression through. */
  readonly changeDetection: 'OnPush' | 'Eager' | Expression | null;
  readonly animations: Expression | null;
  readonly viewProviders: Expression | null;
  /** The source's path from its root, which names Closure's message variables. */
  readonly contextPath: string;
  readonly i18nUseExternalIds: boolean;
  /** The template's path from its root, when source locations are attached to elements. */
  readonly sourceLocationsPath: string | null;
}

/** In local mode the lists cannot be evaluated, and the user's expression stands for them. */
export type ReferenceList = readonly TypeReference[] | Expression;

export interface NgModuleMetadata extends ClassIdentity {
  readonly kind: 'ngModule';
  readonly bootstrap: ReferenceList;
  readonly declarations: ReferenceList;
  readonly imports: ReferenceList;
  readonly exports: ReferenceList;
  readonly schemas: readonly TypeReference[] | null;
  readonly id: Expression | null;
  readonly hasForwardReferences: boolean;
  /** Where the scope that only JIT needs goes: in the definition, in a guarded call, or nowhere. */
  readonly scopeMode: 'inline' | 'sideEffect' | 'omit';
  /** When set, the `.d.ts` lists these declarations alone, and no imports. */
  readonly publicDeclarations: readonly TypeReference[] | null;
  /** Components whose dependencies the module sets, because importing them would make a cycle. */
  readonly remoteScopes: readonly RemoteScope[];
  /** Declaration-only emit does not evaluate the lists; these types stand for them in the `.d.ts`. */
  readonly writtenTypes?: {readonly imports: TypeText | null; readonly exports: TypeText | null};
}

/** A TypeScript type as a row of text and of references to print. */
export type TypeText = readonly (string | Expression)[];

export interface RemoteScope {
  readonly component: Expression;
  readonly directives: readonly Expression[];
  readonly pipes: readonly Expression[];
  readonly inClosure: boolean;
}

export interface InjectorMetadata extends ClassIdentity {
  readonly kind: 'injector';
  readonly providers: Expression | null;
  readonly imports: readonly Expression[];
}

/** The decorators as data, from which TestBed recompiles a class. */
export interface ReflectionMetadata {
  readonly kind: 'reflection';
  readonly type: Expression;
  readonly decorators: Expression;
  readonly constructorParameters: Expression | null;
  readonly propertyDecorators: Expression | null;
  /** Imports that `decorators` mentions but that are no longer imported eagerly. */
  readonly lazyImports: readonly LazyImport[];
  /** In their place the linker has a ready-made function, and the names of what it loads. */
  readonly loader?: {readonly load: Expression; readonly names: readonly string[]};
}

export interface DebugMetadata {
  readonly kind: 'debug';
  readonly type: Expression;
  readonly className: string;
  readonly filePath: string | null;
  readonly lineNumber: number;
  readonly forbidOrphanRendering: boolean;
}

/** Each becomes one static member of the class, or statements after it. */
export type Metadata =
  | FactoryMetadata
  | InjectableMetadata
  | ServiceMetadata
  | PipeMetadata
  | DirectiveMetadata
  | ComponentMetadata
  | NgModuleMetadata
  | InjectorMetadata
  | ReflectionMetadata
  | DebugMetadata;
