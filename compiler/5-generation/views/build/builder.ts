/** The state of the walk that turns a template into views. */
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import type {Message} from '../../../2-parsing/i18n/ast.ts';
import type {DeferBlock, TemplateNode} from '../../../2-parsing/template/ast.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Location, Span} from '../../../1-foundations/text/source.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {RuntimeMarker, RuntimeMessage} from '../i18n/translation.ts';
import {lateName, lateNumber, NO_SLOTS, type Pipes, type Slot, type View} from '../ir.ts';
import type {Consts} from '../output/consts.ts';
import {Scope} from '../scope.ts';
import type {RequiredConstants} from './required-constants.ts';
import type {Serial} from './serial.ts';

/** The function that loads each block's dependencies, or the one that serves every block. */
export type DeferResolvers =
  | {readonly per: 'block'; readonly functions: ReadonlyMap<DeferBlock, js.Expression>}
  | {readonly per: 'component'; readonly reference: js.Expression | null};

/** What all the views of a template share while they are built. */
export interface TemplateBuild {
  readonly component: ComponentMetadata;
  readonly release: Release;
  readonly resolvers: DeferResolvers;
  readonly consts: Consts;
  readonly views: View[];
  readonly required: RequiredConstants;
  /** An attribute can be listed on several nodes, but is translated once. */
  readonly attributeMessages: Map<Message, RuntimeMessage>;
  readonly addNode: (builder: ViewBuilder, node: TemplateNode) => void;
  readonly serial: Serial;
}

/** The part of a message that one view renders. */
export interface ViewMessage {
  readonly translation: RuntimeMessage;
  readonly number: number;
  readonly slot: Slot;
  readonly last: Slot;
  valueCount: number;
}

export function createView(id: number, parent: View | null, label: string, slot: Slot): View {
  const view: View = {
    id,
    parent,
    children: [],
    scope: new Scope(parent?.scope ?? null),
    label,
    slot,
    fn: lateName(),
    decls: lateNumber(),
    vars: lateNumber(),
    creations: [],
    updates: [],
    anchors: null,
    firstNode: null,
    contents: null,
    namings: [],
    body: [],
  };
  parent?.children.push(view);
  return view;
}

export class ViewBuilder {
  readonly build: TemplateBuild;
  readonly view: View;
  readonly source: EmbeddedText;
  /** The namespace in which the runtime will create the next element. */
  namespace: 'HTML' | 'SVG' | 'MathML' = 'HTML';
  message: ViewMessage | null = null;
  /** In a message, the view of `*dir` shares the placeholders of the node that it wraps. */
  wrapper: readonly [RuntimeMarker, RuntimeMarker] | null = null;
  hydrates = false;

  constructor(build: TemplateBuild, parent: View | null, label: string, slot: Slot) {
    this.build = build;
    this.view = createView(build.serial.take(), parent, label, slot);
    this.source = build.component.template.source;
    build.views.push(this.view);
  }

  child(label: string, slot: Slot): ViewBuilder {
    return new ViewBuilder(this.build, this.view, label, slot);
  }

  add(nodes: readonly TemplateNode[]): void {
    for (let i = 0; i < nodes.length; i++) this.build.addNode(this, nodes[i]);
  }

  locate(span: Span | null): Location | undefined {
    return span ? this.source.locate(span) : undefined;
  }

  /** Adds a call that needs no more work. */
  create(instruction: string, args: js.Expression[], span: Span | null, slots = NO_SLOTS): void {
    const location = this.locate(span);
    this.view.creations.push({kind: 'plain', instruction, args, location, slots});
  }

  /** Marks the present place as the one where the next bindings' pipes are created. */
  pipes(): Pipes {
    const pipes: Pipes = {kind: 'pipes', uses: []};
    this.view.creations.push(pipes);
    return pipes;
  }

  /** The instruction for an `<ng-template>`; where no directive can match, a lighter one serves. */
  get templateInstruction(): string {
    return this.build.component.domOnly ? 'domTemplate' : 'template';
  }
}
