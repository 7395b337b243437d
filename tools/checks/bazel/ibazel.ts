import fs from 'node:fs';
import path from 'node:path';
import {REPOSITORY} from '../../testing/workspace.ts';
import {RunningProcess} from '../angular-cli/cli-workspace.ts';

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** `ibazel run` of an `ng_devserver` in the workspace `root`. `bazel` is a program with its start-up options. */
export function startIbazel(
  root: string,
  bazel: readonly string[],
  target: string,
  port: number,
): RunningProcess {
  // ibazel gives Debian's Bazel 4 a flag that it does not have, and that `--script_path` does not need.
  const script = `#!/bin/sh
for each; do shift; [ "$each" = --norun ] || set -- "$@" "$each"; done
exec ${bazel.map(quoted).join(' ')} "$@"
`;
  const wrapper = path.join(root, 'bazel-for-ibazel');
  fs.writeFileSync(wrapper, script, {mode: 0o755});
  const ibazel = path.join(REPOSITORY, 'node_modules/@bazel/ibazel/index.js');
  return new RunningProcess(
    [ibazel, `-bazel_path=${wrapper}`, 'run', target, '--', `--port=${port}`],
    root,
  );
}
