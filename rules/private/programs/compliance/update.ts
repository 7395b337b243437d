/** Rewrites goldens in the source tree. Arguments are folders, from the workspace's root. */
import path from 'node:path';
import {runCompliance} from '../../../../compliance/command.ts';
import {UsageError} from '../../../../compiler/7-programs/cli/usage.ts';
import {BuildError, runAction, sourceTree} from '../action.ts';
import {layOutRunfiles} from '../runfiles.ts';

await runAction(async (flags) => {
  const root = path.join(sourceTree(), flags.one('root'));
  const folders = flags.others.map((folder) => path.resolve(sourceTree(), folder));
  // The harness looks here for Angular when the source tree has no node_modules.
  process.chdir(layOutRunfiles(flags));
  const packages = flags.all('packages').map((folder) => `--packages=${folder}`);
  process.exitCode = await runCompliance([root, ...folders, ...packages, '--update']).catch(
    (error: unknown) => {
      throw error instanceof UsageError ? new BuildError(error.message) : error;
    },
  );
});
