/** The test and the update target of `doc_examples`. */
import {runAction, sourceTree} from './action.ts';
import {layOutRunfiles} from './runfiles.ts';

await runAction(async (flags) => {
  const update = flags.optional('update');
  const options = update
    ? ['--root', layOutRunfiles(flags), '--update-command', `bazel run ${update}`]
    : ['--root', sourceTree(), '--update'];
  process.argv.splice(2, Infinity, ...options, '--', ...flags.all('page'));
  await import('./docs/main.ts');
});
