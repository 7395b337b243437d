/** TypeScript takes all installed copies of one version of a package for the first that it loads. */
import {packageIdIn} from '../../1-foundations/releases/installed.ts';
import {readIfText} from './files.ts';
import type {Program} from './program.ts';

const PACKAGES = '/node_modules/';

export class PackageCopies {
  readonly #program: Program;
  readonly #originalOf: (path: string) => string;

  constructor(program: Program) {
    this.#program = program;
    const byName = program.queries.derived(() => {
      const groups = new Map<string, string[]>();
      for (const path of program.typingPaths()) {
        if (!path.includes(PACKAGES)) continue;
        const name = path.slice(packagesEnd(path));
        groups.set(name, [...(groups.get(name) ?? []), path]);
      }
      return groups;
    });
    this.#originalOf = program.queries.shared('first copy', (path) => {
      const namesakes = byName(null).get(path.slice(packagesEnd(path))) ?? [];
      if (namesakes.length === 0 || namesakes[0] === path) return path;
      const release = this.#releaseOf(path);
      return (release && namesakes.find((each) => this.#releaseOf(each) === release)) ?? path;
    });
  }

  /** The file whose declarations an import gets. */
  resolve(specifier: string, fromPath: string): string | undefined {
    const path = this.#program.resolveModule(specifier, fromPath);
    return path?.includes(PACKAGES) ? this.#originalOf(path) : path;
  }

  #releaseOf(path: string): string | null {
    const start = packagesEnd(path);
    const folder = /^(?:@[^/]+\/)?[^/]+/.exec(path.slice(start))?.[0];
    const manifest = readIfText(this.#program, `${path.slice(0, start)}${folder}/package.json`);
    return packageIdIn(manifest?.text);
  }
}

function packagesEnd(path: string): number {
  return path.lastIndexOf(PACKAGES) + PACKAGES.length;
}
