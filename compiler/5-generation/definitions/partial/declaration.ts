import * as js from '../../../1-foundations/javascript/build.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';

export type DeclarationFields = Record<string, js.Expression | null>;

/** The namespace of `@angular/core`, through which the linked definition reaches the runtime. */
export const NG_IMPORT: js.Expression = {kind: 'import', module: js.CORE, name: null};

/** `true`, or nothing for a field whose default is false. */
export const flag = (value: boolean): js.Expression | null => (value ? js.literal(true) : null);

export interface PartialDeclaration {
  readonly callee: string;
  readonly minVersion: string;
  readonly fields: DeclarationFields;
}

/** `minVersion` is the oldest linker that understands every field given. */
export const declaration = (
  callee: string,
  minVersion: string,
  fields: DeclarationFields,
): PartialDeclaration => ({callee, minVersion, fields});

/** A linker reads `version` to learn what the release that wrote a declaration meant by it. */
export function declarationCall(
  {callee, minVersion, fields}: PartialDeclaration,
  {version}: Release,
): js.Expression {
  const versions = {minVersion: js.literal(minVersion), version: js.literal(version)};
  return js.call(js.core(`ɵɵngDeclare${callee}`), [js.object({...versions, ...fields})]);
}
