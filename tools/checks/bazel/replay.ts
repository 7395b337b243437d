/** Runs the actions of an execution log again, as a remote executor would: among copies of their inputs alone. */
import {spawnSync} from 'node:child_process';
import {hash} from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

interface LoggedFile {
  readonly path: string;
  readonly digest?: {readonly hash: string};
}

export interface LoggedAction {
  readonly mnemonic: string;
  readonly commandArgs: readonly string[];
  readonly inputs: readonly LoggedFile[];
  readonly listedOutputs: readonly string[];
  readonly actualOutputs: readonly LoggedFile[];
}

/** The text of `--execution_log_json_file` is one indented object after another. */
export const readExecutionLog = (file: string): LoggedAction[] =>
  JSON.parse(`[${fs.readFileSync(file, 'utf8').replace(/^\}\s*\{/gm, '},{')}]`);

/** Returns what went wrong: the messages of failed actions, and the outputs that differ. */
export function replay(actions: readonly LoggedAction[], execroot: string): string[] {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-replay-'));
  const within = (...parts: string[]): string => {
    fs.mkdirSync(path.dirname(path.join(scratch, ...parts)), {recursive: true});
    return path.join(scratch, ...parts);
  };
  try {
    return actions.flatMap(({commandArgs: [command, ...args], ...action}, index) => {
      const root = String(index);
      for (const input of action.inputs) {
        // Each is copied once. A hard link, unlike a symbolic one, leads to no neighbours.
        const copy = within('copies', hash('sha256', input.path));
        if (!fs.existsSync(copy)) fs.copyFileSync(path.join(execroot, input.path), copy);
        fs.linkSync(copy, within(root, input.path));
      }
      for (const output of action.listedOutputs) within(root, output);
      const cwd = path.join(scratch, root);
      const {status, stderr, error} = spawnSync(path.resolve(cwd, command), args, {cwd, env: {}});
      if (status !== 0) return [`${action.listedOutputs[0]}: ${error ?? stderr}`];
      const isSame = ({path: name, digest}: LoggedFile): boolean => {
        const file = path.join(cwd, name);
        return fs.existsSync(file) && hash('sha256', fs.readFileSync(file)) === digest?.hash;
      };
      return action.actualOutputs
        .filter((each) => !isSame(each))
        .map((each) => `${each.path} differs`);
    });
  } finally {
    fs.rmSync(scratch, {recursive: true, force: true});
  }
}
