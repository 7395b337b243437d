/** Usage: warm-trellis.ts TSCONFIG PLAN */
import {Session} from '../../compiler/6-driver/session.ts';
import {hasErrors} from '../../compiler/1-foundations/diagnostics/diagnostic.ts';
import {formatDiagnostics} from '../../compiler/1-foundations/diagnostics/format.ts';
import {DISK} from '../../compiler/1-foundations/host/disk.ts';
import type {FileSystem} from '../../compiler/1-foundations/host/file-system.ts';
import {timeEdits} from './edits.ts';

const [project, plan] = process.argv.slice(2);
const edited = new Map<string, string>();
const fileSystem: FileSystem = {
  ...DISK,
  readFile: (path) =>
    edited.has(path) ? Buffer.from(edited.get(path) ?? '') : DISK.readFile(path),
  versionOf: (path) => (edited.has(path) ? undefined : DISK.versionOf?.(path)),
  isOnDisk: (path) => !edited.has(path),
};
const session = new Session();
const compilation = session.compilation(
  {project, compilerOptions: {sourceMap: true}},
  {fileSystem},
);

async function build(changed?: readonly string[]): Promise<void> {
  const {diagnostics} = await compilation.build({changed});
  if (hasErrors(diagnostics)) throw new Error(formatDiagnostics(diagnostics, {cwd: process.cwd()}));
}

await build();
await timeEdits(plan, ({path, text}) => {
  edited.set(path, text);
  return build([path]);
});
await session.close();
