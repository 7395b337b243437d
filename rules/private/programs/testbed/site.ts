/** What a test's page finds at its own origin: the bundle, and the files of `data`. No port is open. */
import fs from 'node:fs';
import path from 'node:path';
import {lookup} from 'mrmime';
import {escapeMarkup} from '../markup.ts';
import {jasmineCore} from '../test/core.ts';
import {OWN_FOLDER} from './layout.ts';

export const ORIGIN = 'http://localhost';
export const JASMINE_URL = `${ORIGIN}/${OWN_FOLDER}/jasmine.js`;
export const SPECS_URL = `${ORIGIN}/${OWN_FOLDER}/specs.js`;

export interface Reply {
  readonly status: number;
  readonly contentType: string;
  readonly body: Buffer;
}

export class TestSite {
  readonly #bundle: string;
  readonly #folders: readonly string[];

  /** The working directory is the workspace's runfiles, beside which other repositories have theirs. */
  constructor(bundle: string) {
    this.#bundle = bundle;
    this.#folders = [bundle, '.', '..'].map((folder) => path.resolve(folder));
  }

  get page(): string {
    const links = fs
      .readdirSync(path.join(this.#bundle, OWN_FOLDER))
      .filter((name) => name.endsWith('.css'))
      // Global styles come before those that modules import.
      .sort((a, b) => Number(b === 'styles.css') - Number(a === 'styles.css'))
      .map((name) => `<link rel="stylesheet" href="/${OWN_FOLDER}/${escapeMarkup(name)}">`);
    return `<!doctype html><base href="/">${links.join('')}`;
  }

  reply(url: string): Reply {
    const {href, pathname} = new URL(url);
    if (href === JASMINE_URL) return replyOf(200, '.js', jasmineScript());
    if (pathname === '/') return replyOf(200, '.html', this.page);
    const name = decoded(pathname);
    const file = this.#folders
      .map((folder) => path.join(folder, name))
      .find((each) => fs.existsSync(each) && fs.statSync(each).isFile());
    if (file) return replyOf(200, file, fs.readFileSync(file));
    return replyOf(404, '.txt', `${name} is not in the test's data.\n`);
  }
}

function replyOf(status: number, name: string, body: string | Buffer): Reply {
  const type = lookup(name) ?? 'application/octet-stream';
  const contentType = type.startsWith('text/') ? `${type}; charset=utf-8` : type;
  return {status, contentType, body: Buffer.from(body)};
}

/** It cannot lead above the root. */
function decoded(pathname: string): string {
  try {
    return path.posix.join('/', decodeURIComponent(pathname));
  } catch {
    return pathname;
  }
}

/** page/jasmine.ts picks the moment at which Jasmine loads. It warns unless it sees a script tag. */
function jasmineScript(): string {
  const text = fs.readFileSync(path.join(jasmineCore().files.path, 'jasmine.js'), 'utf8');
  return `function __trellisLoadJasmine() {
    Object.defineProperty(document, 'currentScript', {value: {}, configurable: true});
    ${text};
    delete document.currentScript;
  }`;
}
