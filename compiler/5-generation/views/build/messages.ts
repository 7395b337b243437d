/** Records where the nodes of a view stand in the message around them. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Message, PairedPlaceholder} from '../../../2-parsing/i18n/ast.ts';
import type {BoundText, Container, Icu} from '../../../2-parsing/template/ast.ts';
import type {Span} from '../../../1-foundations/text/source.ts';
import {
  type RuntimeMarker,
  STAGES,
  tagMarkers,
  RuntimeMessage,
  valueMarker,
} from '../i18n/translation.ts';
import {lateNumber, NO_SLOTS, type Opening, type Slot} from '../ir.ts';
import {refusal} from '../refusal.ts';
import type {ViewMessage, ViewBuilder} from './builder.ts';

type Tags = Pick<Container, 'openSpan' | 'closeSpan'>;

/** Puts what `addContent` adds into a message of its own. */
export function inMessage(
  builder: ViewBuilder,
  message: Message,
  tags: Tags | null,
  addContent: () => void,
): void {
  const translation = new RuntimeMessage(message, true);
  builder.build.required.messages.push({view: builder.view, stage: STAGES.text, translation});
  inPart(builder, translation, 0, tags, addContent);
}

function inPart(
  builder: ViewBuilder,
  translation: RuntimeMessage,
  number: number,
  tags: Tags | null,
  addContent: () => void,
): void {
  const slot = lateNumber();
  const last = lateNumber();
  const location = builder.locate(tags && tags.openSpan);
  const opening: Opening = {
    kind: 'open',
    instruction: 'i18nStart',
    args: [slot, translation.index ?? js.NULL, ...(number > 0 ? [js.literal(number)] : [])],
    location,
    slots: [slot],
    single: 'i18n',
    singleLocation: location,
    nonBindable: false,
  };
  builder.view.creations.push(opening);
  builder.message = {translation, number, slot, last, valueCount: 0};
  addContent();
  builder.message = null;
  builder.view.creations.push({
    kind: 'close',
    instruction: 'i18nEnd',
    args: [],
    location: builder.locate(tags && (tags.closeSpan ?? tags.openSpan)),
    slots: NO_SLOTS,
    opening,
    last,
  });
}

function messageAround(builder: ViewBuilder, node: Span): ViewMessage {
  if (builder.message) return builder.message;
  throw refusal('untranslatable', builder.source.locate(node));
}

/** Adds the content of a block or template to `inner`, as the next part of any message around it. */
export function addEmbedded(
  outer: ViewBuilder,
  inner: ViewBuilder,
  node: Container,
  wrapsNode = false,
): void {
  const placeholder = node.i18n;
  if (placeholder?.kind !== 'paired') return inner.add(node.children);
  const {translation} = messageAround(outer, node);
  const number = ++translation.viewCount;
  const markers = tagMarkers('*', inner.view.slot, number);
  const addContent = (): void =>
    inPart(inner, translation, number, null, () => inner.add(node.children));
  if (wrapsNode) {
    inner.wrapper = markers;
    return addContent();
  }
  const {wrapper} = outer;
  outer.wrapper = null;
  const {startName, closeName} = placeholder;
  if (wrapper) translation.mark(startName, wrapper[0]);
  translation.mark(startName, markers[0]);
  addContent();
  if (closeName === null) return;
  translation.mark(closeName, markers[1]);
  if (wrapper) translation.mark(closeName, wrapper[1]);
}

/** Marks the element at `slot` in the message, around what `addContent` adds. */
export function inPlaceholder(
  builder: ViewBuilder,
  placeholder: PairedPlaceholder,
  slot: Slot,
  addContent: () => void,
): void {
  const {translation, number} = messageAround(builder, placeholder);
  const {startName, closeName} = placeholder;
  const [start, end] = tagMarkers('#', slot, number);
  const [before, after]: readonly RuntimeMarker[] = builder.wrapper ?? [[], []];
  builder.wrapper = null;
  if (closeName === null) {
    translation.mark(startName, [before, after, start, end, before, after].flat());
    return addContent();
  }
  translation.mark(startName, [...before, ...start]);
  addContent();
  translation.mark(closeName, [...end, ...after]);
}

/** Binds the expressions of `text`, and returns the marker of each. */
function addValues(builder: ViewBuilder, part: ViewMessage, text: BoundText): string[] {
  const {expressions} = text.value;
  builder.view.updates.push({
    kind: 'message',
    target: part.last,
    pipes: builder.pipes(),
    source: builder.source,
    location: builder.locate(text),
    expressions,
    owner: part.slot,
    waits: true,
  });
  return expressions.map(() => valueMarker(part.valueCount++, part.number));
}

export function addMessageText(builder: ViewBuilder, part: ViewMessage, text: BoundText): void {
  const markers = addValues(builder, part, text);
  text.placeholders?.forEach((name, i) => {
    part.translation.mark(name, [markers[i]], builder.view.id);
  });
}

export function addIcu(builder: ViewBuilder, icu: Icu): void {
  const part = builder.message;
  if (!part) return inMessage(builder, icu.message, null, () => addIcu(builder, icu));
  let {translation} = part;
  if (icu.placeholder !== null && translation.message !== icu.message) {
    translation = new RuntimeMessage(icu.message, false);
    part.translation.icus.push({rank: builder.view.id, placeholder: icu.placeholder, translation});
    builder.build.required.messages.push({view: builder.view, stage: STAGES.icu, translation});
  }
  const {serial} = builder.build;
  serial.skip();
  for (const [name, node] of new Map([...icu.variables, ...icu.values])) {
    serial.skip();
    if (node.kind === 'text') translation.icuValues.set(name, node.text);
    else {
      serial.skipPipesOf(node.value);
      const markers = addValues(builder, part, node);
      const texts = node.value.texts.map((text, i) => text + (markers[i] ?? ''));
      translation.icuValues.set(name, texts.join(''));
    }
  }
}

/** The translation of an attribute, which the first view that mentions it declares. */
export function attributeTranslation(
  builder: ViewBuilder,
  message: Message,
  stage: number,
): RuntimeMessage {
  const {attributeMessages} = builder.build;
  let translation = attributeMessages.get(message);
  if (!translation) {
    attributeMessages.set(message, (translation = new RuntimeMessage(message, false)));
    let index = 0;
    for (const part of message.parts) {
      if (part.kind === 'value') translation.mark(part.name, [valueMarker(index++, 0)]);
    }
  }
  builder.build.required.messages.push({view: builder.view, stage, translation});
  return translation;
}
