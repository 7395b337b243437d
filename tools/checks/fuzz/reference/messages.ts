/** The reference compiler's i18n nodes, in the shape of ours. It does not export their classes. */
import type * as ng from '@angular/compiler';

export type Meta = ng.TmplAstElement['i18n'];
type Message = Extract<Meta, {readonly legacyIds: unknown}>;

/** What any kind of node may have. */
interface Part {
  readonly value?: string | Part;
  readonly name?: string;
  readonly children?: readonly Part[];
  readonly startName?: string;
  readonly closeName?: string;
  readonly cases?: Readonly<Record<string, Part>>;
  readonly type?: string;
  readonly expressionPlaceholder?: string;
  readonly sourceSpan: ng.ParseSourceSpan;
}

export function i18nOf(meta: Meta): object | null {
  if (!meta) return null;
  return 'legacyIds' in meta ? messageOf(meta) : partsOf(meta)[0];
}

/** The names of the interpolations in a text. */
export function placeholdersOf(meta: Meta): unknown[] | null {
  const text: Part | null = meta && !('legacyIds' in meta) ? meta : null;
  return text?.children?.flatMap(({name}) => name ?? []) ?? null;
}

function messageOf(message: Message): object {
  const {meaning, description, customId, id, legacyIds} = message;
  const placeholders = Object.entries(message.placeholders).map(([name, {text}]) => [name, {text}]);
  const subMessages = Object.keys(message.placeholderToMessage).map((name) => [name, {}]);
  const parts = message.nodes.flatMap(partsOf);
  return {
    kind: 'message',
    parts,
    meaning,
    description,
    customId,
    id,
    legacyIds,
    placeholders,
    subMessages,
  };
}

function partsOf(part: Part): object[] {
  const {value, name, startName, closeName, cases, type} = part;
  const parts = part.children?.flatMap(partsOf);
  if (startName) return [{kind: 'paired', startName, closeName: closeName || null, parts}];
  if (parts) return parts;
  if (cases) {
    const listed = Object.entries(cases).map(([value, body]) => ({value, parts: partsOf(body)}));
    return [{kind: 'icu', name: part.expressionPlaceholder ?? '', type, cases: listed}];
  }
  if (typeof value === 'object') return [{kind: 'icuPlaceholder', name, icu: partsOf(value)[0]}];
  if (name) return [{kind: 'value', name, source: value}];
  return value ? [{kind: 'text', text: value}] : [];
}
