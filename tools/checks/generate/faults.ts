/** Inputs on which earlier releases of ngc write broken output, and so are no measure of ours. */
import {isSince, type Release} from '../../../compiler/1-foundations/releases/release.ts';
import {knownVersion} from '../../../compiler/1-foundations/releases/version.ts';

export interface NgcFaults {
  /** The typings for an input transform on a member whose name needs quotes do not parse. */
  readonly quotedTransforms: boolean;
  /** The import of a deferred class is removed though a class of the file extends or injects it. */
  readonly deferredImports: boolean;
  /** `(!a) ** b` loses its parentheses, and so do `typeof` and `void` there. */
  readonly unaryBases: boolean;
}

export function faultsOf({version}: Release): NgcFaults {
  const isBefore = (mended: string): boolean => !isSince(knownVersion(version), mended);
  return {
    quotedTransforms: isBefore('22.0.0'),
    deferredImports: isBefore('22.1.2'),
    unaryBases: isBefore('22.2.0'),
  };
}
