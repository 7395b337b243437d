/** Changes to the user's code that a bundled application needs, and that ngc alone does not make. */
import type {Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {Program} from '../../resolve/program.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import type {Insertion} from '../context.ts';
import {staticBootstrap} from './bootstrap.ts';
import {routeEntryNames} from './routes.ts';
import {workerUrls} from './workers.ts';

export interface BundlingRewrites {
  /** They apply to the copies that definitions make of a decorator's code too. */
  readonly insertions: readonly Insertion[];
  readonly diagnostics: readonly Diagnostic[];
}

export function bundlingRewrites(program: Program, facts: FileFacts): BundlingRewrites {
  const workers = workerUrls(program, facts);
  return {
    insertions: [
      ...workers.insertions,
      ...routeEntryNames(program, facts),
      ...(program.options.angular.replaceDynamicBootstrap ? staticBootstrap(facts) : []),
    ],
    diagnostics: workers.diagnostics,
  };
}
