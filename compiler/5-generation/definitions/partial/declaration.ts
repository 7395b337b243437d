import * as js from '../../../1-foundations/javascript/build.ts';
import {ANGULAR_VERSION} from '../definition.ts';

export type DeclarationFields = Record<string, js.Expression | null>;

/** The namespace of `@angular/core`, through which the linked definition reaches the runtime. */
export const NG_IMPORT: js.Expression = {kind: 'import', module: js.CORE, name: null};

/** `true`, or nothing for a field whose default is false. */
export const flag = (value: boolean): js.Expression | null => (value ? js.literal(true) : null);

/** `minVersion` is the oldest linker that understands every field given. */
export function declaration(
  callee: string,
  minVersion: string,
  fields: DeclarationFields,
): js.Expression {
  const versions = {minVersion: js.literal(minVersion), version: js.literal(ANGULAR_VERSION)};
  return js.call(js.core(`ɵɵngDeclare${callee}`), [js.object({...versions, ...fields})]);
}
