import {CONFIG} from '../1-foundations/diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../1-foundations/diagnostics/diagnostic.ts';
import type {Program} from '../3-analysis/resolve/program.ts';

/** Generated code calls the private instructions of the runtime, which change between releases. */
const SUPPORTED = {major: 22, minor: 3};

export function checkAngularVersion(program: Program): Diagnostic[] {
  const from = program.sourcePaths().at(0);
  const typings = from && program.resolveModule('@angular/core', from);
  const root = typings && /^.*\/@angular\/core\//.exec(typings)?.[0];
  const manifest = root && program.read(`${root}package.json`);
  const found = manifest && /"version"\s*:\s*"((\d+)\.(\d+)[^"]*)"/.exec(manifest.text);
  if (!found) return [];
  const [version, major, minor] = [found[1], Number(found[2]), Number(found[3])];
  if (major === SUPPORTED.major && minor >= SUPPORTED.minor) return [];
  const supported = `${SUPPORTED.major}.${SUPPORTED.minor} and later ${SUPPORTED.major}.x releases`;
  return [diagnose(CONFIG.unsupportedAngular, null, {version, supported})];
}
