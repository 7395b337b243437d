/** A parsed template. A node's own span covers all of it; spans are offsets into its text. */
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import type {Location, Span} from '../../1-foundations/text/source.ts';
import type {TemplateExpression, Interpolation, Name, ObjectLiteral} from '../expression/ast.ts';
import type {Message, PairedPlaceholder} from '../i18n/ast.ts';
import type {InterpolationMarkers} from '../interpolation-markers.ts';

export interface Template {
  readonly source: EmbeddedText;
  readonly nodes: readonly TemplateNode[];
  readonly markers: InterpolationMarkers;
  readonly preserveWhitespaces: boolean;
  /** The `select` of each `<ng-content>`, in order; `*` for none. */
  readonly ngContentSelectors: readonly string[];
  /** From `<style>` and `<link rel="stylesheet">`. */
  readonly styles: readonly string[];
  readonly styleUrls: readonly string[];
  /** Every use of a class by its name. Empty unless the template is selectorless. */
  readonly namedClasses: readonly NamedClass[];
  readonly diagnostics: readonly Diagnostic[];
}

export type TemplateNode =
  | Text
  | BoundText
  | Icu
  | Element
  | EmbeddedTemplate
  | Projection
  | Let
  | IfBlock
  | ForBlock
  | SwitchBlock
  | DeferBlock
  | BoundaryBlock
  | ContentBlock;

export interface Text extends Span {
  readonly kind: 'text';
  readonly text: string;
}
export interface BoundText extends Span {
  readonly kind: 'boundText';
  readonly value: Interpolation;
  /** Inside a message, the placeholder name of each expression. */
  readonly placeholders: readonly string[] | null;
}
export interface Icu extends Span {
  readonly kind: 'icu';
  /** The ICU expression as a message of its own. */
  readonly message: Message;
  /** Its placeholder in the enclosing message, or null when it stands alone. */
  readonly placeholder: string | null;
  /** By placeholder name: the switch values, then the interpolations and tags of the cases. */
  readonly variables: ReadonlyMap<string, BoundText>;
  readonly values: ReadonlyMap<string, Text | BoundText>;
}

interface KeyValue extends Span {
  readonly name: string;
  readonly keySpan: Span;
  readonly valueSpan: Span | null;
}
export interface Attribute extends KeyValue {
  readonly kind: 'attribute';
  readonly value: string;
  readonly i18n: Message | null;
}
/** `name` is without its `attr.`, `class.`, `style.` or `@` prefix, and is not mapped to a DOM name. */
export interface Binding extends KeyValue {
  readonly kind: 'binding';
  readonly type:
    'property' | 'attribute' | 'class' | 'style' | 'twoWay' | 'animation' | 'legacyAnimation';
  readonly value: TemplateExpression | Interpolation;
  readonly unit: string | null;
  readonly i18n: Message | null;
}
/** A two-way binding gives a `Binding` and a `Listener` whose handler is the bound expression. */
export interface Listener extends KeyValue {
  readonly kind: 'listener';
  readonly type: 'regular' | 'twoWay' | 'animation' | 'legacyAnimation';
  readonly handler: TemplateExpression;
  /** `window`, `document` or `body`. */
  readonly target: string | null;
  /** `start` or `done`, of a legacy animation. */
  readonly phase: string | null;
}
/** `#name="value"` */
export interface TemplateReference extends KeyValue {
  readonly kind: 'reference';
  readonly value: string;
}
/** `let-name="value"`, or a variable of a block. `value` is the context member that it reads. */
export interface Variable extends KeyValue {
  readonly kind: 'variable';
  readonly value: string;
}

/** An element or a block. `i18n` is the message it is the root of, or its placeholder in one. */
export interface Container extends Span {
  readonly children: readonly TemplateNode[];
  readonly openSpan: Span;
  readonly closeSpan: Span | null;
  readonly i18n: Message | PairedPlaceholder | null;
}
export interface Tag extends Container {
  readonly attributes: readonly Attribute[];
  readonly bindings: readonly Binding[];
  readonly listeners: readonly Listener[];
  readonly references: readonly TemplateReference[];
  /** The classes that a selectorless tag names. `template/selectorless.ts` has their protocol. */
  readonly namedClasses?: readonly NamedClass[];
}
/** The `Name` of `<Name>` or of `@Name(…)`, and the inputs and outputs in the parentheses. */
export interface NamedClass extends Name {
  readonly kind: 'component' | 'directive';
  readonly inputs: readonly Name[];
  readonly outputs: readonly Name[];
}
/** Also `<ng-container>`. A name in a namespace is `:svg:rect`. */
export interface Element extends Tag {
  readonly kind: 'element';
  readonly name: string;
}
/**
 * `<ng-template>`, or the template that `*dir` wraps around its element. The latter keeps the
 * element's name, attributes, bindings and listeners, which content projection matches against,
 * and has what the microsyntax says in `microsyntax`.
 */
export interface EmbeddedTemplate extends Tag {
  readonly kind: 'template';
  readonly name: string | null;
  readonly microsyntax: readonly (Attribute | Binding)[] | null;
  /** Earlier releases match no directive by the attributes of an `<ng-template>` in SVG. */
  readonly hidesAttributes?: boolean;
  readonly variables: readonly Variable[];
}
/** `<ng-content>`; its children are the fallback. */
export interface Projection extends Container {
  readonly kind: 'projection';
  readonly selector: string;
  readonly attributes: readonly Attribute[];
}
export interface Let extends Span {
  readonly kind: 'let';
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: TemplateExpression;
}

export interface Block<Kind extends string> extends Container {
  readonly kind: Kind;
  readonly nameSpan: Span;
}
export interface IfBlock extends Span {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
}
export interface IfBranch extends Block<'branch'> {
  readonly test: TemplateExpression | null;
  readonly alias: Variable | null;
}
export interface ForBlock extends Block<'for'> {
  readonly item: Variable;
  readonly collection: TemplateExpression;
  readonly track: TemplateExpression;
  /** `$index` and the other implicit variables, then the aliases that `let` gives them. */
  readonly variables: readonly Variable[];
  readonly empty: Block<'empty'> | null;
}
export interface SwitchBlock extends Span {
  readonly kind: 'switch';
  readonly value: TemplateExpression;
  readonly groups: readonly SwitchGroup[];
  /** `@default never;` */
  readonly exhaustive: (Span & {readonly value: TemplateExpression | null}) | null;
  readonly openSpan: Span;
}
/** Consecutive `@case`s that share a body. `@default` has a null value. */
export interface SwitchGroup extends Block<'cases'> {
  readonly cases: readonly (Span & {readonly value: TemplateExpression | null})[];
}
export interface DeferBlock extends Block<'defer'> {
  readonly name: string | null;
  /** In the order written. */
  readonly triggers: readonly DeferTrigger[];
  readonly placeholder: (Block<'placeholder'> & {readonly minimum: number | null}) | null;
  readonly loading:
    (Block<'loading'> & {readonly after: number | null; readonly minimum: number | null}) | null;
  readonly error: Block<'error'> | null;
}
export type DeferTrigger = Span & {readonly phase: 'load' | 'prefetch' | 'hydrate'} & (
    | {readonly kind: 'when'; readonly test: TemplateExpression}
    | {readonly kind: 'immediate' | 'never'}
    | {readonly kind: 'idle'; readonly timeout: number | null}
    | {readonly kind: 'timer'; readonly delay: number}
    | {readonly kind: 'hover' | 'interaction'; readonly reference: string | null}
    | {
        readonly kind: 'viewport';
        readonly reference: string | null;
        readonly options: ObjectLiteral | null;
      }
  );
export interface BoundaryBlock extends Block<'boundary'> {
  readonly handlers: readonly BoundaryHandler[];
}
/** An `@error` block of a `@boundary`. */
export interface BoundaryHandler extends Block<'handler'> {
  readonly test: TemplateExpression | null;
  readonly variables: readonly Variable[];
}
/** `@content (name; let a)`, inside a foreign component. */
export interface ContentBlock extends Block<'content'> {
  readonly name: Name;
  readonly variables: readonly Variable[];
}

/** One entry of `host`, or one `@HostBinding` or `@HostListener`. Spans are offsets into `source`. */
export interface HostEntry<Parsed extends Binding | Listener> {
  readonly source: EmbeddedText;
  /** The name stands outside `source`, so the node's `keySpan` is empty. */
  readonly keyLocation: Location;
  readonly node: Parsed;
}
