/** A message, and what its placeholders stand for in the compiled views. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Message} from '../../../2-parsing/i18n/ast.ts';
import {type LateNumber, lateNumber, type Slot} from '../ir.ts';

/** Text for the runtime, such as `�#3:1�`, whose slots may not be numbered yet. */
export type RuntimeMarker = readonly (string | Slot)[];

/** The order in which a view's messages are declared. */
export const STAGES = {staticAttribute: 0, boundAttribute: 1, text: 2, icu: 3} as const;

export class RuntimeMessage {
  readonly message: Message;
  /** Its place in `consts`, if it is the text of an element. */
  readonly index: LateNumber | null;
  /** The runtime meets a repeated placeholder's markers in the order of their `rank`. */
  readonly markers = new Map<string, {readonly rank: number; readonly marker: RuntimeMarker}[]>();
  /** Placeholders inside an ICU expression, which are replaced after translation. */
  readonly icuValues = new Map<string, string>();
  readonly icus: {
    readonly rank: number;
    readonly placeholder: string;
    readonly translation: RuntimeMessage;
  }[] = [];
  /** How many of the views inside it have been met. */
  viewCount = 0;
  /** Stands for the translated text, once that is declared. */
  reference: js.Expression = js.NULL;

  constructor(message: Message, isText: boolean) {
    this.message = message;
    this.index = isText ? lateNumber() : null;
  }

  mark(placeholder: string, marker: RuntimeMarker, rank = 0): void {
    const earlier = this.markers.get(placeholder);
    if (earlier) earlier.push({rank, marker});
    else this.markers.set(placeholder, [{rank, marker}]);
  }
}

export const ESCAPE = '\uFFFD';

/** `part` numbers the views inside a message from 1; the message's own view is 0. */
const suffixOf = (part: number): string => (part === 0 ? ESCAPE : `:${part}${ESCAPE}`);

export const valueMarker = (index: number, part: number): string =>
  `${ESCAPE}${index}${suffixOf(part)}`;

/** The markers of the start and the end of an element (`#`) or of an embedded view (`*`). */
export function tagMarkers(
  sign: '#' | '*',
  slot: Slot,
  part: number,
): [RuntimeMarker, RuntimeMarker] {
  return [
    [ESCAPE + sign, slot, suffixOf(part)],
    [`${ESCAPE}/${sign}`, slot, suffixOf(part)],
  ];
}

export function markerText(marker: RuntimeMarker): string {
  let text = '';
  for (const piece of marker) text += typeof piece === 'string' ? piece : piece.value;
  return text;
}
