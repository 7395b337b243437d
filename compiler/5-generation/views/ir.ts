/**
 * A view as two rows of instruction calls. Numbers and names that depend on the rest of the
 * template are nodes that the calls already hold and that a later pass fills in.
 */
import type * as js from '../../1-foundations/javascript/ast.ts';
import type {TemplateExpression, Interpolation} from '../../2-parsing/expression/ast.ts';
import type {DeferTrigger, ForBlock} from '../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {TemplateDeclaration, LetVariable, Naming, Scope} from './scope.ts';

export interface LateNumber {
  readonly kind: 'literal';
  value: number;
}
export interface LateName {
  readonly kind: 'name';
  name: string;
}
export interface LateFunction {
  readonly kind: 'function';
  name: string;
  params: readonly string[];
  body: readonly js.Statement[];
}

/** A position among the things that a view declares. */
export type Slot = LateNumber;

export const lateNumber = (): LateNumber => ({kind: 'literal', value: -1});
export const lateName = (): LateName => ({kind: 'name', name: ''});

export const NO_SLOTS: readonly Slot[] = [];

/** A call of `@angular/core`'s `ɵɵ${instruction}`. */
export interface InstructionCall {
  readonly instruction: string;
  readonly args: js.Expression[];
  readonly location: Location | undefined;
}

/** A call in the creation block. It takes `slots`, which follow one another. */
interface Creates<Kind extends string> extends InstructionCall {
  readonly kind: Kind;
  readonly slots: readonly Slot[];
}

/** Starts an element, a container or a message. Without content it becomes one call, `single`. */
export interface Opening extends Creates<'open'> {
  readonly single: string;
  readonly singleLocation: Location | undefined;
  readonly nonBindable: boolean;
}
export interface Closing extends Creates<'close'> {
  readonly opening: Opening;
  /** For a message: the last thing declared in it, where its values are bound. */
  readonly last: Slot | null;
}
export interface Embedding extends Creates<'embed'> {
  readonly view: View;
}
export interface Repeater extends Creates<'repeater'> {
  readonly block: ForBlock;
  readonly source: EmbeddedText;
  readonly view: View;
  readonly empty: {readonly view: View; readonly args: readonly js.Expression[]} | null;
}
/** A listener, or the function that gives an animation's classes. */
export interface Callback extends Creates<'callback'> {
  readonly role: 'listener' | 'twoWay' | 'value';
  readonly handler: TemplateExpression;
  readonly source: EmbeddedText;
  readonly fn: LateFunction;
  /** The function's name is the view's, then these. */
  readonly nameParts: readonly (string | Slot)[];
}
/** A call whose last argument is evaluated once, when the view is created. */
export interface Evaluation extends Creates<'evaluate'> {
  readonly value: TemplateExpression | Interpolation;
  readonly source: EmbeddedText;
}
export interface Trigger extends Creates<'trigger'> {
  readonly trigger: Extract<DeferTrigger, {readonly reference: string | null}>;
  readonly placeholder: View | null;
  readonly source: EmbeddedText;
}
export interface Foreign extends Creates<'foreign'> {
  readonly props: ReadonlyMap<string, string | TemplateExpression | Interpolation | ForeignContent>;
  readonly source: EmbeddedText;
  /** Its content, which is declared just before the call. */
  readonly constants: js.Statement[];
}
export interface ForeignContent {
  readonly kind: 'content';
  readonly reference: LateName;
  readonly value: js.Expression;
}
export interface LetDeclaration extends Creates<'let'> {
  readonly variable: LetVariable;
  readonly pipes: Pipes;
}
/** The place where the pipes of some bindings are created. Translating the bindings fills it. */
export interface Pipes {
  readonly kind: 'pipes';
  readonly uses: {readonly name: string; readonly slot: Slot}[];
}

export type Creation =
  | Creates<'plain'>
  | Opening
  | Closing
  | Embedding
  | Repeater
  | Callback
  | Evaluation
  | Trigger
  | Foreign
  | LetDeclaration
  | Pipes;

interface Updates<Kind extends string> {
  readonly kind: Kind;
  /** The slot that must be selected when it runs. */
  readonly target: Slot;
  /** Null in host bindings, which have no pipes. */
  readonly pipes: Pipes | null;
  readonly source: EmbeddedText;
  readonly location: Location | undefined;
}

/** `instruction(name, value, ...trailing)`, which keeps `cells` values between checks. */
export interface ValueUpdate extends Updates<'value'> {
  readonly instruction: string;
  readonly name: string | null;
  readonly value: TemplateExpression | Interpolation | null;
  readonly trailing: readonly js.Expression[];
  readonly cells: number;
}
export interface TextUpdate extends Updates<'text'> {
  readonly value: Interpolation;
}
/** Some values of the message at `owner`. */
export interface MessageUpdate extends Updates<'message'> {
  readonly expressions: readonly TemplateExpression[];
  readonly owner: Slot;
  /** Values in text wait until everything inside their message is bound. */
  readonly waits: boolean;
}
export interface Branch {
  readonly test: TemplateExpression;
  readonly slot: Slot;
  /** Whether the branch's view receives the value of the test. */
  readonly aliased: boolean;
}
/** `@if`, or with a `subject` `@switch`. */
export interface ChoiceUpdate extends Updates<'choice'> {
  readonly subject: TemplateExpression | null;
  readonly branches: readonly Branch[];
  readonly otherwise: Slot | null;
}
export interface BoundaryUpdate extends Updates<'boundary'> {
  readonly state: TemplateDeclaration;
  readonly primary: Slot;
  readonly handlers: readonly (Branch & {readonly errorNames: readonly string[]})[];
  readonly otherwise: Slot | null;
}
export interface LetUpdate extends Updates<'let'> {
  readonly variable: LetVariable;
  readonly value: TemplateExpression;
}

export type UpdateOperation =
  ValueUpdate | TextUpdate | MessageUpdate | ChoiceUpdate | BoundaryUpdate | LetUpdate;

export interface View {
  /** Ascends in the order in which views were met; a parent's is below its children's. */
  readonly id: number;
  readonly parent: View | null;
  readonly children: View[];
  readonly scope: Scope;
  /** What its function's name adds to its parent's: `Conditional` and the slot. */
  readonly label: string;
  readonly slot: Slot;
  readonly fn: LateName;
  readonly decls: LateNumber;
  readonly vars: LateNumber;
  readonly creations: Creation[];
  readonly updates: UpdateOperation[];
  /** The elements that a `@defer` trigger can name, and the one that it means without a name. */
  anchors: Map<string, Slot> | null;
  firstNode: Slot | null;
  /** Foreign components' content is a constant of the creation block, which other props can name. */
  contents: Map<string, js.Expression> | null;
  /** Its constants and its child views, in the order in which ngc numbers their names. */
  namings: (Naming | View)[];
  body: readonly js.Statement[];
}
