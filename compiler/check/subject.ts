/** A template with all that its checks need to know about it. */
import type {Checkable} from '../analyze/result.ts';
import type {BoundTemplate} from '../binding/bind.ts';
import type {Host} from '../binding/subject.ts';
import {diagnose, type Diagnostic, type DiagnosticKind} from '../diagnostics/diagnostic.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import type {Scopes} from '../scope/scopes.ts';
import type {
  CheckedDirective,
  DeferredEntry,
  DirectiveSummary,
  ScopeEntry,
  TemplateScope,
} from '../scope/summary.ts';
import type {Allowances} from '../syntax/dom/schema.ts';
import type {Template} from '../syntax/template/ast.ts';
import type {Span} from '../text/source.ts';
import {locatorOf, type Locate} from './locate.ts';
import {Locals} from './locals.ts';
import {mergeDirectives, type AliasConflict} from './matches.ts';
import type {CheckOptions, Lint} from './options.ts';

type Values<Message extends string> = Parameters<typeof diagnose<Message>>[2];

const NONE: readonly never[] = [];

export class Subject {
  readonly component: ClassDeclaration;
  readonly checkable: Checkable;
  readonly template: Template;
  readonly bound: BoundTemplate<ScopeEntry<DirectiveSummary>>;
  readonly options: CheckOptions;
  readonly scopes: Scopes;
  readonly locals: Locals;
  readonly allowances: Allowances;
  readonly locate: Locate;
  readonly diagnostics: Diagnostic[] = [];
  readonly #directives = new Map<Host, readonly CheckedDirective[]>();
  readonly #conflicts = new Map<Host, readonly AliasConflict[]>();
  readonly #pipes = new Map<string, ScopeEntry | DeferredEntry | undefined>();

  constructor(
    component: ClassDeclaration,
    checkable: Checkable,
    template: Template,
    bound: Subject['bound'],
    context: {readonly options: CheckOptions; readonly scopes: Scopes},
  ) {
    this.component = component;
    this.checkable = checkable;
    this.template = template;
    this.bound = bound;
    this.options = context.options;
    this.scopes = context.scopes;
    this.locals = new Locals(template);
    this.allowances = allowancesOf(checkable.scope);
    this.locate = locatorOf(template, component);
    this.#applyDirectives();
  }

  /** Who lists what the template can use, for remedies. */
  get importer(): string {
    return (this.checkable.scope?.ngModule ?? this.component).name;
  }

  /** Host directives come before the directive that brings them. */
  directivesOn(node: Host): readonly CheckedDirective[] {
    return this.#directives.get(node) ?? NONE;
  }

  aliasConflictsOn(node: Host): readonly AliasConflict[] {
    return this.#conflicts.get(node) ?? NONE;
  }

  /** The directive that `#name` or `#name="exported"` stands for. */
  exportedBy(node: Host, exported: string): CheckedDirective | undefined {
    const isBare = exported.trim() === '';
    return this.directivesOn(node).find((directive) =>
      isBare ? directive.isComponent : directive.exportAs?.includes(exported),
    );
  }

  /** Of two with one name, the later. */
  pipeNamed(name: string): ScopeEntry | DeferredEntry | undefined {
    if (!this.#pipes.has(name)) {
      const {scope} = this.checkable;
      const isIt = ({summary}: ScopeEntry): boolean =>
        summary.kind === 'pipe' && summary.name === name;
      this.#pipes.set(name, scope?.deferred.findLast(isIt) ?? scope?.entries.findLast(isIt));
    }
    return this.#pipes.get(name);
  }

  entries(): ScopeEntry[] {
    const {scope} = this.checkable;
    return scope ? [...scope.entries, ...scope.deferred] : [];
  }

  report<Message extends string>(
    kind: DiagnosticKind<Message>,
    span: Span,
    values: Values<Message>,
    declaration?: Span,
  ): void {
    const notes = declaration && [
      {message: 'It is declared here.', location: this.locate(declaration)},
    ];
    this.diagnostics.push(diagnose(kind, this.locate(span), values, notes));
  }

  warn<Message extends string>(
    lint: Lint,
    kind: DiagnosticKind<Message>,
    span: Span,
    values: Values<Message>,
  ): void {
    const severity = this.options.severityOf(lint);
    if (severity) this.report({...kind, severity}, span, values);
  }

  #applyDirectives(): void {
    const brought = new Map<ScopeEntry, readonly CheckedDirective[]>();
    for (const entry of this.bound.used.directives) {
      const own = entry.checked ?? this.scopes.checkedDirectiveOf(entry.reference);
      brought.set(entry, own ? [...this.scopes.hostDirectivesOf(entry.reference), own] : NONE);
    }
    for (const [node, entries] of this.bound.matches) {
      const all = entries.flatMap((entry) => brought.get(entry) ?? NONE);
      const {directives, conflicts} = mergeDirectives(all);
      this.#directives.set(node, directives);
      if (conflicts.length > 0) this.#conflicts.set(node, conflicts);
    }
  }
}

export function allowancesOf(scope: TemplateScope | null): Allowances {
  return {
    customElements: scope?.schemas.includes('CUSTOM_ELEMENTS_SCHEMA') ?? false,
    anything: scope?.schemas.includes('NO_ERRORS_SCHEMA') ?? false,
  };
}
