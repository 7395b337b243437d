/** `vite build --watch`. Its own watcher goes deaf when a directory is replaced, so ours rings it. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {isInside} from '../../1-foundations/text/paths.ts';
import {Follower} from './following.ts';
import type {PluginBuild} from './project.ts';

export class BuildBell {
  /** For the bundler to watch. It changes whenever one of the project's files does. */
  readonly file: string = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'trellis-')), 'changes');
  readonly #follower = new Follower(() => fs.appendFileSync(this.file, '.'));
  readonly #outDir: string;

  constructor(outDir: string) {
    this.#outDir = outDir;
    fs.writeFileSync(this.file, '');
  }

  /** Returns whether there are new places, at which a change could have gone unseen. */
  follow({watchedPaths}: PluginBuild): boolean {
    const sources = [...watchedPaths].filter((each) => !isInside(this.#outDir, `${each}/`));
    return this.#follower.follow(sources, [this.#outDir]);
  }

  close(): void {
    this.#follower.close();
    fs.rmSync(path.dirname(this.file), {recursive: true, force: true});
  }
}
