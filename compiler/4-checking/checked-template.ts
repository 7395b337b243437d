/** A template with all that its checks need to know about it. */
import type {Checkable} from '../3-analysis/classes/result.ts';
import type {BoundTemplate} from '../3-analysis/binding/bind.ts';
import type {DirectiveHost} from '../3-analysis/binding/subject.ts';
import {
  diagnose,
  type Diagnostic,
  type DiagnosticKind,
} from '../1-foundations/diagnostics/diagnostic.ts';
import type {ClassDeclaration} from '../3-analysis/resolve/values.ts';
import type {Scopes} from '../3-analysis/scope/scopes.ts';
import type {
  CheckedDirective,
  DeferredEntry,
  DirectiveSummary,
  ScopeEntry,
  TemplateScope,
} from '../3-analysis/scope/summary.ts';
import type {Allowances} from '../2-parsing/dom/schema.ts';
import type {TemplateExpression} from '../2-parsing/expression/ast.ts';
import type {Binding, Template} from '../2-parsing/template/ast.ts';
import type {Span} from '../1-foundations/text/source.ts';
import type {TypeTrait} from '../1-foundations/typescript/traits.ts';
import {fieldOf, type Field} from './field.ts';
import {locatorOf, type Locate} from './locate.ts';
import {Locals} from './locals.ts';
import {classOf, matchOf, type Match} from './matches.ts';
import type {CheckOptions, Lint} from './options.ts';
import type {TypeQuestion} from './result.ts';

type Values<Message extends string> = Parameters<typeof diagnose<Message>>[2];

/** What all the templates of a program share. */
export interface CheckEnvironment {
  readonly options: CheckOptions;
  readonly scopes: Scopes;
  /** The host directives of a directive, and then itself. */
  readonly broughtBy: (
    entry: Pick<ScopeEntry, 'reference' | 'checked'>,
  ) => readonly CheckedDirective[];
}

const NONE: readonly never[] = [];

export class CheckedTemplate {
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
  /** What lints ask about the types of its expressions. */
  readonly questions = new Map<TemplateExpression, TypeQuestion[]>();
  readonly #matches = new Map<DirectiveHost, Match>();
  readonly #fields = new Map<DirectiveHost, Field>();
  readonly #pipes = new Map<string, ScopeEntry | DeferredEntry | undefined>();

  constructor(
    component: ClassDeclaration,
    checkable: Checkable,
    template: Template,
    bound: CheckedTemplate['bound'],
    context: CheckEnvironment,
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
    this.#applyDirectives(context);
  }

  /** Who lists what the template can use, for remedies. */
  get importer(): string {
    return (this.checkable.scope?.ngModule ?? this.component).name;
  }

  /** Undefined for a node that no directive applies to. */
  matchOf(node: DirectiveHost): Match | undefined {
    return this.#matches.get(node);
  }

  directivesOn(node: DirectiveHost): readonly CheckedDirective[] {
    return this.#matches.get(node)?.directives ?? NONE;
  }

  unclaimedOn(node: DirectiveHost): readonly Binding[] {
    return this.#matches.get(node)?.unclaimed ?? node.bindings;
  }

  fieldOn(node: DirectiveHost): Field | undefined {
    return this.#fields.get(node);
  }

  /** The directive that `#name` or `#name="exported"` stands for. */
  exportedBy(node: DirectiveHost, exported: string): CheckedDirective | undefined {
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

  /** Whether a parse error touches the span. Nothing more should be said of what stands there. */
  failedToParse(span: Span): boolean {
    const {diagnostics, source} = this.template;
    if (diagnostics.length === 0) return false;
    const {start, end} = source.locate(span);
    return diagnostics.some(
      ({location}) => location && location.start <= end && start <= location.end,
    );
  }

  /** The directives that apply to its nodes. */
  usedClasses(): ClassDeclaration[] {
    return [...this.#matches.values()].flatMap(({directives}) => directives.map(classOf));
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

  /** Warns if the type of `node` turns out to have the trait. */
  warnIf<Message extends string>(
    node: TemplateExpression,
    trait: TypeTrait,
    lint: Lint,
    kind: DiagnosticKind<Message>,
    span: Span,
    values: Values<Message>,
  ): void {
    const severity = this.options.severityOf(lint);
    if (!severity) return;
    const report = () => diagnose({...kind, severity}, this.locate(span), values);
    const others = this.questions.get(node) ?? [];
    this.questions.set(node, [...others, {trait, reportedIf: true, report}]);
  }

  #applyDirectives({broughtBy}: CheckEnvironment): void {
    this.bound.matches.forEach((entries, node) => {
      const applying = entries.length === 1 ? broughtBy(entries[0]) : entries.flatMap(broughtBy);
      const match = matchOf(node, applying);
      const field = fieldOf(this.template, node, match.directives);
      this.#matches.set(node, match);
      if (field) this.#fields.set(node, field);
    });
  }
}

export function allowancesOf(scope: TemplateScope | null): Allowances {
  return {
    customElements: scope?.schemas.includes('CUSTOM_ELEMENTS_SCHEMA') ?? false,
    anything: scope?.schemas.includes('NO_ERRORS_SCHEMA') ?? false,
  };
}
