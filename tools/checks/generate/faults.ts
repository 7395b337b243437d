/** Inputs on which earlier releases of ngc write broken output, and so are no measure of ours. */
import {isSince, type Release} from '../../../compiler/1-foundations/releases/release.ts';
import {knownVersion} from '../../../compiler/1-foundations/releases/version.ts';

export interface NgcFaults {
  /** The typings for an input transform on a member whose name needs quotes do not parse. */
  readonly quotedTransforms: boolean;
  /** The import of a deferred class is removed though a class of the file extends it. */
  readonly deferredBases: boolean;
}

export function faultsOf({version}: Release): NgcFaults {
  const isBefore = (mended: string): boolean => !isSince(knownVersion(version), mended);
  return {quotedTransforms: isBefore('22.0.0'), deferredBases: isBefore('22.1.2')};
}
