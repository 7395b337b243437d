/** What a decorator may say only from some release on. */
import {CLASSES} from '../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import type {Capability} from '../../1-foundations/releases/capabilities.ts';
import {releaseThatBrought} from '../../1-foundations/releases/release.ts';
import type {Location} from '../../1-foundations/text/source.ts';
import type {AnalysisContext} from './context.ts';

const APIS = {
  isolatedShadowDom: 'ViewEncapsulation.ExperimentalIsolatedShadowDom',
  eagerStrategy: 'ChangeDetectionStrategy.Eager',
  services: '@Service',
  foreignImports: '`foreignImports`',
  namedDeferBlocks: 'An object as `deferredImports`',
} as const satisfies Partial<Record<Capability, string>>;

/** The error for a use of `api`; none if the installed release has it. */
export function checkApi(
  {release}: AnalysisContext,
  api: keyof typeof APIS,
  location: Location,
): Diagnostic[] {
  if (release.has[api]) return [];
  const values = {
    api: APIS[api],
    since: releaseThatBrought(api, release),
    version: release.version,
  };
  return [diagnose(CLASSES.newerApi, location, values)];
}
