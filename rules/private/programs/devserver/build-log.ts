/** ibazel says that a build has failed, and not why. Bazel's own log of its last command does. */
import fs from 'node:fs';
import path from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import {DISK} from '../../../../compiler/1-foundations/host/disk.ts';
import {ancestorsOf} from '../../../../compiler/1-foundations/text/paths.ts';

const UNKNOWN = 'The build has failed. The terminal says why.';
/** What Bazel prints around the errors. */
const CHATTER =
  /^(\[[\d,]+ \/ [\d,]+\]|INFO:|FAILED:|Target \S+ failed|Use --|ERROR: Build did NOT)/;

/** `directory` is any that lies in the output base. */
export function errorsOfLastBuild(directory: string): string {
  const execroot = ancestorsOf(fs.realpathSync(directory)).find(
    (each) => path.basename(each) === 'execroot',
  );
  const log = execroot && DISK.readFile(path.join(execroot, '../command.log'));
  // On a terminal Bazel goes up a line and erases it, to show its progress in one place.
  const shown: string[] = [];
  for (const line of log ? new TextDecoder().decode(log).split('\n') : []) {
    const erased = line.split('\u001b[1A').length - 1;
    shown.length = Math.max(0, shown.length - erased);
    shown.push(stripVTControlCharacters(line).replaceAll('\r', ''));
  }
  const start = shown.findIndex((line) => line.startsWith('ERROR:'));
  if (start < 0) return UNKNOWN;
  const lines = shown.slice(start).filter((line) => !CHATTER.test(line));
  return lines.join('\n').trim() || UNKNOWN;
}
