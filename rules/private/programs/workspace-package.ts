/** Writes the package.json of a workspace package that Bazel compiles: it names outputs for sources. */
import {compiledEntries} from '../../../compiler/7-programs/worker/import-paths.ts';
import {readJson, runAction, writeFile} from './action.ts';

const ENTRY_FIELDS = new Set('browser exports imports main module types typings'.split(' '));

await runAction((flags) => {
  const fields = Object.entries(readJson<object>(flags.one('manifest'))).map(([field, value]) => [
    field,
    ENTRY_FIELDS.has(field) ? compiledEntries(value, field) : value,
  ]);
  writeFile(flags.one('out'), `${JSON.stringify(Object.fromEntries(fields), null, 2)}\n`);
});
