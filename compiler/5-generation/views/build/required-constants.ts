/** What the views of a template want in its `consts` or among the file's constants. */
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {RuntimeMessage} from '../i18n/translation.ts';
import type {LateName, LateNumber, Slot, View} from '../ir.ts';
import type {AttributeTable, Entry} from './attribute-table.ts';

type Wanted<Fields> = ({readonly view: View} & Readonly<Fields>)[];

/** Each list is in the order in which the template was walked. */
export class RequiredConstants {
  readonly references: Wanted<{entries: readonly Entry[]; index: LateNumber}> = [];
  readonly messages: Wanted<{stage: number; translation: RuntimeMessage}> = [];
  readonly boundMessages: Wanted<{names: ReadonlyMap<string, RuntimeMessage>; index: LateNumber}> =
    [];
  readonly timings: Wanted<{value: js.Expression; index: LateNumber}> = [];
  readonly attributes: Wanted<{table: AttributeTable; index: LateNumber}> = [];
  readonly projections: Wanted<{
    selector: string;
    table: AttributeTable;
    fallback: View | null;
    args: js.Expression[];
  }> = [];
  readonly loaders: Wanted<{value: js.Expression; slot: Slot; name: LateName}> = [];
  readonly locations: Wanted<{slot: Slot; offset: number}> = [];
}

/** ngc serves a whole view before the next one. */
export function byView<Item extends {readonly view: View}>(items: Item[]): Item[] {
  return items.length > 1 ? items.sort((a, b) => a.view.id - b.view.id) : items;
}
