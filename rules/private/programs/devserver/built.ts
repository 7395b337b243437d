/** What Bazel last built of an application, and what open pages must be told to catch up with it. */
import fs from 'node:fs';
import path from 'node:path';
import {DISK} from '../../../../compiler/1-foundations/host/disk.ts';
import {type HotUpdate, hotUpdates} from '../../../../compiler/5-generation/hot/updates.ts';
import {readIfText} from '../../../../compiler/7-programs/application/read.ts';
import type {Flags} from '../../../../compiler/7-programs/worker/flag-file.ts';
import {filesAt} from '../action.ts';
import {localesOf, translatesAtRunTime} from '../application/locales.ts';
import {localizeScript} from '../application/localize.ts';
import {baseHrefOf} from '../application/page.ts';
import type {Locale} from '../application/translations.ts';
import type {PageEvent} from './client.ts';
import {PAGES} from './server.ts';

type Scripts = Parameters<typeof hotUpdates>[0];

/** Bazel empties the directory while it builds, so these are served from memory. */
const isCode = (name: string): boolean => /\.(js|css|html|map)$/.test(name);

export class BuiltApplication {
  #flags: Flags;
  #locales: readonly Locale[] = [];
  #base = '/';
  #stamp: string | undefined;
  /** A page that was not reloaded may still ask for the lazy chunks of an earlier build. */
  #files = new Map<string, Buffer>();
  /** By the file of each target: the scripts that pages have, and the times of the last one seen. */
  readonly #scripts = new Map<string, Scripts>();
  readonly #seen = new Map<string, string>();
  readonly #modules = new Map<string, string>();

  constructor(flags: Flags) {
    this.#flags = flags;
    this.#reset();
  }

  get locales(): string[] {
    return this.#locales.length > 1 ? this.#locales.map(({id}) => id) : [];
  }

  /** That of the whole site, to which the page of each locale has added its folder. */
  get base(): string {
    return this.#base;
  }

  /** As the last build that was reported left it. */
  read(name: string): Uint8Array | undefined {
    return this.#files.get(name) ?? (isCode(name) ? undefined : this.readFromDisk(name));
  }

  readFromDisk(name: string): Uint8Array | undefined {
    return DISK.readFile(this.#root + name);
  }

  /** The newest template and styles of a component, for a script in `folder`. Empty if it has no newer. */
  updateOf(id: string, folder: string): string {
    const module = this.#modules.get(id) ?? '';
    const locale = this.#locales.find((each) => each.id === folder) ?? this.#locales[0];
    const isInlined =
      module.includes('$localize') && !translatesAtRunTime(locale, this.#flags.all('polyfill'));
    return isInlined ? localizeScript(module, locale).text : module;
  }

  /** While Bazel is still bundling: what the targets that it has compiled so far allow. */
  eventsSoFar(): PageEvent[] {
    return this.#flags.all('hot').flatMap((file) => {
      const stats = fs.statSync(file, {throwIfNoEntry: false});
      const times = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
      if (!stats || this.#seen.get(file) === times) return [];
      this.#seen.set(file, times);
      return this.#catchUp(file) ?? [];
    });
  }

  /** After a build that succeeded. Its arguments are new if a BUILD file has changed. */
  eventsOfBuild(flags: Flags): PageEvent[] {
    this.#flags = flags;
    const files = flags.all('hot');
    const stamp = this.#readStamp();
    const isAlike =
      stamp !== undefined && stamp === this.#stamp && files.length === this.#scripts.size;
    const events = isAlike ? files.map((file) => this.#catchUp(file)) : [null];
    if (events.includes(null)) {
      this.#reset();
      return [{type: 'reload'}];
    }
    const earlier = new Map(this.#files);
    // The stamp covers the bundles of the packages.
    this.#readFiles((name) => !path.basename(name).startsWith('npm-') || name.endsWith('.css'));
    const isNewSheet = ([name, bytes]: [string, Buffer]): boolean =>
      name.endsWith('.css') && !earlier.get(name)?.equals(bytes);
    const sheets: PageEvent[] = [...this.#files].some(isNewSheet) ? [{type: 'sheets'}] : [];
    return [...events.flatMap((each) => each ?? []), ...sheets];
  }

  get #root(): string {
    return this.#flags.one('root');
  }

  /** Null if only a reload will do, or if the file is still being written. */
  #catchUp(file: string): PageEvent[] | null {
    const [before, after] = [this.#scripts.get(file), readScripts(file)];
    const updates: HotUpdate[] | null = before && after ? hotUpdates(before, after) : null;
    if (!updates || !after) return null;
    this.#scripts.set(file, after);
    for (const {id, module} of updates) this.#modules.set(id, module);
    return updates.map(({id}) => ({type: 'component', id, timestamp: Date.now()}));
  }

  #reset(): void {
    this.#locales = localesOf(this.#flags);
    this.#stamp = this.#readStamp();
    this.#files = new Map();
    this.#readFiles(() => true);
    this.#base = this.#readBase();
    this.#modules.clear();
    this.#scripts.clear();
    for (const file of this.#flags.all('hot')) this.#scripts.set(file, readScripts(file) ?? []);
  }

  #readBase(): string {
    const [folder = ''] = this.locales;
    const page = PAGES.map((name) => this.#files.get(path.join('/', folder, name))).find(Boolean);
    const base = baseHrefOf(page?.toString() ?? '');
    return folder && base.endsWith(`/${folder}/`) ? base.slice(0, -folder.length - 1) : base;
  }

  #readStamp(): string | undefined {
    const file = this.#flags.optional('stamp');
    return file && readIfText(file);
  }

  #readFiles(isWanted: (name: string) => boolean): void {
    const names = filesAt(this.#root).map((file) => file.slice(this.#root.length));
    for (const name of names.filter(isCode).filter(isWanted)) {
      this.#files.set(name, fs.readFileSync(this.#root + name));
    }
  }
}

function readScripts(file: string): Scripts | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}
