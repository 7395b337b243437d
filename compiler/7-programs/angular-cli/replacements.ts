/**
 * The CLI's `fileReplacements`, as a file system. A replaced source re-exports the one that stands
 * in for it, and its own text moves to a name beside it, where it is still checked.
 */
import {parseSync} from 'oxc-parser';
import {quote} from '../../1-foundations/javascript/escape.ts';
import {directoryOf, relativePath, resolvePath} from '../../1-foundations/text/paths.ts';
import {disk, type FileSystem} from '../api/index.ts';

const SOURCE = /\.([cm]?)tsx?$/;

export class Replacements {
  readonly fileSystem: FileSystem;
  readonly #standIns: ReadonlyMap<string, string>;
  /** From the name that a replaced source's text has moved to, to the source. */
  readonly #moved: ReadonlyMap<string, string>;

  constructor(replacements: Readonly<Record<string, string>>) {
    const pairs = Object.entries(replacements).map(
      ([path, standIn]) => [resolvePath(path), resolvePath(standIn)] as const,
    );
    this.#standIns = new Map(pairs.filter(([path, standIn]) => path !== standIn));
    const sources = [...this.#standIns.keys()].filter((path) => SOURCE.test(path));
    this.#moved = new Map(sources.map((path) => [path.replace(SOURCE, '.replaced$&'), path]));
    const isOwn = (path: string): boolean => this.#standIns.has(path) || this.#moved.has(path);
    this.fileSystem =
      this.#standIns.size === 0
        ? disk
        : {
            ...disk,
            readFile: (path) => this.#read(path),
            kindOf: (path) => disk.kindOf(this.pathOnDisk(path)),
            versionOf: (path) => (isOwn(path) ? undefined : disk.versionOf?.(path)),
            isOnDisk: (path) => !isOwn(path),
          };
  }

  pathOnDisk(path: string): string {
    return this.#moved.get(path) ?? path;
  }

  /** A replaced source is compiled only where the tsconfig names it, since no import leads to it. */
  rootsFor(rootFiles: readonly string[]): string[] {
    const movedTo = new Map([...this.#moved].map(([moved, path]) => [path, moved]));
    return rootFiles.map((path) => movedTo.get(path) ?? path);
  }

  get standIns(): string[] {
    return [...this.#standIns.values()];
  }

  #read(path: string): Uint8Array | undefined {
    const standIn = this.#standIns.get(path);
    if (standIn === undefined) return disk.readFile(this.pathOnDisk(path));
    const bytes = disk.readFile(standIn);
    if (!bytes || !SOURCE.test(path)) return bytes;
    const relative = relativePath(directoryOf(path), standIn).replace(SOURCE, '.$1js');
    const specifier = quote(relative.startsWith('../') ? relative : `./${relative}`);
    const {module} = parseSync(standIn, new TextDecoder().decode(bytes));
    const hasDefault = module.staticExports.some(({entries}) =>
      entries.some(
        ({exportName}) => exportName.kind === 'Default' || exportName.name === 'default',
      ),
    );
    const lines = [
      module.hasModuleSyntax ? `export * from ${specifier};` : `import ${specifier};`,
      hasDefault ? `export {default} from ${specifier};` : '',
    ];
    return new TextEncoder().encode(lines.join('\n'));
  }
}
