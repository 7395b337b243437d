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
  // ibazel rebuilds with `run --norun`, which Debian's Bazel 4 does not have. `build` does the same.
  const script = `#!/bin/sh
case " $* " in *" --norun "*)
  for each; do
    shift
    case $each in --norun) ;; run) set -- "$@" build ;; *) set -- "$@" "$each" ;; esac
  done
esac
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
