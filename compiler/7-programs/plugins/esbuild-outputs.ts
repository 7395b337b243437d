/** The files that the plugin adds to esbuild's own. */
import {hash} from 'node:crypto';
import path from 'node:path';
import type {BuildOptions, BuildResult} from 'esbuild';
import {DISK, writeFileAtomically} from '../../1-foundations/host/disk.ts';
import {resolvePath} from '../../1-foundations/text/paths.ts';

/** The folder, among the outputs, of the files that styles refer to. */
export const MEDIA = 'media';

/** Undefined for a build that goes to the standard output. */
export function outputDirectoryOf(options: BuildOptions): string | undefined {
  const directory = options.outdir ?? (options.outfile && path.dirname(options.outfile));
  return directory && resolvePath(options.absWorkingDir ?? '.', directory);
}

export function addOutput(
  result: BuildResult,
  options: BuildOptions,
  file: string,
  contents: Uint8Array,
): void {
  if (result.metafile) {
    const name = path.relative(options.absWorkingDir ?? '.', file).replaceAll(path.sep, '/');
    result.metafile.outputs[name] = {bytes: contents.length, inputs: {}, imports: [], exports: []};
  }
  if (options.write === false) {
    const text = Buffer.from(contents).toString();
    result.outputFiles?.push({path: file, contents, text, hash: hash('sha256', contents)});
  } else if (!Buffer.from(contents).equals(DISK.readFile(file) ?? Buffer.of(0))) {
    writeFileAtomically(file, contents);
  }
}
