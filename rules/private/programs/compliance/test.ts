/** The tests of `compliance_tests`. */
import path from 'node:path';
import {describeCases} from '../../../../compliance/jasmine.ts';
import {shellWord} from '../../../../compliance/shell.ts';
import {isMode} from '../../../../compliance/suite.ts';
import {runAction} from '../action.ts';
import {layOutRunfiles} from '../runfiles.ts';
import {runJasmine} from '../test/jasmine.ts';

await runAction(async (flags) => {
  process.chdir(layOutRunfiles(flags));
  const root = flags.one('root') || '.';
  await runJasmine(() =>
    describeCases({
      root,
      packages: flags.optional('packages'),
      modes: flags.all('mode').filter(isMode),
      updateCommand: (folder) =>
        `bazel run ${flags.one('update')} -- ${shellWord(path.posix.join(root, folder))}`,
    }),
  );
});
