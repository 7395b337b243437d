/** The test and the update target of `doc_examples`. */
import {BuildError, runAction, sourceTree} from './action.ts';
import {layOutRunfiles} from './runfiles.ts';
import {readSelection} from './test/protocol.ts';
import {nothingMatches, shardOf} from './test/selection.ts';

await runAction(async (flags) => {
  const update = flags.optional('update');
  const options = update
    ? ['--root', layOutRunfiles(flags), '--update-command', `bazel run ${update}`]
    : ['--root', sourceTree(), '--update'];
  const selection = readSelection();
  const matching = flags.all('page').filter((page) => new RegExp(selection.filter).test(page));
  if (selection.filter && matching.length === 0)
    throw new BuildError(nothingMatches(selection.filter));
  const pages = shardOf(matching, selection);
  if (matching.length > 0 && pages.length === 0) return;
  process.argv.splice(2, Infinity, ...options, '--', ...pages);
  await import('./docs/main.ts');
});
