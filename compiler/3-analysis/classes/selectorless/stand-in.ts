/**
 * What a component's `dependencies` lists for a class that its template names. The runtime reads
 * only the definition of such an entry, so a copy of the definition with another selector, and
 * with other public names, serves. It keeps the class as its `type`, which injection and queries see.
 */
import * as js from '../../../1-foundations/javascript/build.ts';

/** The public names that the template binds. */
export interface BoundNames {
  readonly inputs: Iterable<string>;
  readonly outputs: Iterable<string>;
}

/** `{ɵcmp: {...Card.ɵcmp, selectors: [['', 'Card::', '']]}}` */
export function componentStandIn(type: js.Expression, marker: string): js.Expression {
  const definition = js.member(type, 'ɵcmp');
  // Leading to the class itself ends the search for providers when a component holds itself.
  const copy = copyOf(definition, marker, {dependencies: js.array([type])});
  // The runtime keeps the component's view on its definition, and all copies must share it.
  const view = js.member(definition, 'tView');
  const accessors = js.object({
    get: js.arrow([], view),
    set: js.arrow(['_view'], js.binary(view, '=', js.name('_view'))),
  });
  const define = js.member(js.name('Object'), 'defineProperty');
  return js.object({ɵcmp: js.call(define, [copy, js.literal('tView'), accessors])});
}

/** `{ɵdir: {...Tip.ɵdir, selectors: …, inputs: {'Tip::text': Tip.ɵdir.inputs['text']}}}` */
export function directiveStandIn(
  type: js.Expression,
  marker: string,
  exportAs: readonly string[],
  {inputs, outputs}: BoundNames,
): js.Expression {
  const definition = js.member(type, 'ɵdir');
  const marked = (table: string, names: Iterable<string>): js.Expression => ({
    kind: 'object',
    properties: [...names].map((name) => ({
      key: marker + name,
      quoted: true,
      value: js.index(js.member(definition, table), js.literal(name)),
    })),
  });
  const ɵdir = copyOf(definition, marker, {
    exportAs: js.array(exportAs.map(js.literal)),
    inputs: marked('inputs', inputs),
    // Gives `ngOnChanges` the names of the class's fields.
    declaredInputs: marked('declaredInputs', inputs),
    outputs: marked('outputs', outputs),
  });
  return js.object({ɵdir});
}

function copyOf(
  definition: js.Expression,
  marker: string,
  fields: Readonly<Record<string, js.Expression>>,
): js.Expression {
  const selectors = js.array([js.array(['', marker, ''].map(js.literal))]);
  const changes = Object.entries({selectors, ...fields}).map(([key, value]) => ({key, value}));
  return {kind: 'object', properties: [{spread: definition}, ...changes]};
}
