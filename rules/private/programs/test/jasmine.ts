/** Jasmine on Node, under Bazel's test protocol. */
import {setTimeout} from 'node:timers';
import {jasmineCore} from './core.ts';
import {executeSpecs, prepareJasmine} from './execute.ts';
import {beginTest} from './protocol.ts';
import {summarize} from './summary.ts';

/** Runs the specs that `declare` declares, calls `afterwards`, and exits. */
export async function runJasmine(
  declare: () => Promise<void> | void,
  afterwards?: () => void,
): Promise<never> {
  const test = beginTest();
  const core = jasmineCore();
  core.installGlobals();
  prepareJasmine(core.jasmine, setTimeout);
  // Specs may leave a spy in the place of `console.log`.
  const log = console.log;
  await declare();
  const outcomes = await executeSpecs(core.jasmine, test.selection, test.started);
  log(summarize(outcomes, test.selection));
  afterwards?.();
  return test.finish(outcomes);
}
