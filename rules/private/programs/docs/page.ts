/** Fills the examples of a Markdown page. docs/doc-examples.md describes the notation. */
import {ExampleError} from './example-error.ts';
import {excerptJson} from './json.ts';
import {languageOf} from './languages.ts';
import {excerptRegion} from './regions.ts';

/** Gives the text of a file, by its path from the root. */
export type ReadFile = (path: string) => string;

const START = /^(\s*)<!--\s*example:/;
const END = /^\s*<!--\s*end example\s*-->\s*$/;
const WORD = /(?:(\w+)=)?(?:"([^"]*)"|(\S+))/g;

export function fillPage(name: string, text: string, read: ReadFile): string {
  const lines = text.split(/\r?\n/);
  const isProse = proseLines(lines);
  const filled: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const indent = isProse[index] ? START.exec(lines[index])?.[1] : undefined;
    if (indent === undefined) {
      filled.push(lines[index]);
      continue;
    }
    try {
      const {last, end} = extentOf(lines, isProse, index);
      const directive = lines.slice(index, last + 1);
      const entries = directive
        .join('\n')
        .replace(START, '')
        .replace(/-->\s*$/, '')
        .split('\n');
      const blocks = entries
        .filter((entry) => entry.trim())
        .flatMap((entry) => render(entry, read));
      if (blocks.length === 0) throw new ExampleError('the example names no file.');
      filled.push(...directive, '', ...blocks.map((line) => line && indent + line), lines[end]);
      index = end;
    } catch (error) {
      throw error instanceof ExampleError
        ? new ExampleError(`${name}:${index + 1}: ${error.message}`)
        : error;
    }
  }
  return filled.join(text.includes('\r\n') ? '\r\n' : '\n');
}

/** False for the lines of fenced code, where a comment is only text. */
function proseLines(lines: readonly string[]): boolean[] {
  let opening = '';
  return lines.map((line) => {
    const [, fence = '', rest = ''] = /^\s*(`{3,}|~{3,})(.*)$/.exec(line) ?? [];
    if (opening) {
      if (fence.startsWith(opening) && !rest.trim()) opening = '';
      return false;
    }
    if (!(fence.startsWith('`') && rest.includes('`'))) opening = fence;
    return !opening;
  });
}

/** The last line of the comment that starts at `start`, and the line that ends the example. */
function extentOf(
  lines: readonly string[],
  isProse: readonly boolean[],
  start: number,
): {last: number; end: number} {
  let last = start;
  while (last < lines.length && !lines[last].includes('-->')) last++;
  for (let end = last + 1; end < lines.length; end++) {
    if (isProse[end] && START.test(lines[end])) break;
    if (isProse[end] && END.test(lines[end])) return {last, end};
  }
  throw new ExampleError('the example has no <!-- end example -->.');
}

/** `path#region title="…"`, or for JSON `path#root keys=a,b.c`. */
function render(entry: string, read: ReadFile): string[] {
  const fields = new Map<string, string>();
  for (const [word, key = 'file', quoted, bare] of entry.matchAll(WORD)) {
    if (fields.has(key) || !['file', 'title', 'keys'].includes(key)) {
      throw new ExampleError(`'${word}' is out of place. Write: path#region title="…" keys=a,b`);
    }
    fields.set(key, quoted ?? bare);
  }
  const [path, region = ''] = (fields.get('file') ?? '').split(/#(.*)/);
  const [title, keys = ''] = [fields.get('title'), fields.get('keys')];
  const {name: language} = languageOf(path);
  if (keys && language !== 'json') throw new ExampleError(`keys= is for JSON, and ${path} is not.`);
  const code =
    language === 'json' && (region || keys)
      ? excerptJson(path, read(path), region, keys)
      : excerptRegion(path, read(path), region);
  const longest = (code.match(/^\s*`{3,}/gm) ?? []).reduce(
    (most, run) => Math.max(most, run.trim().length),
    2,
  );
  const fence = '`'.repeat(longest + 1);
  const heading = title ? [`**${escapeMarkdown(title)}**`, ''] : [];
  return [...heading, fence + language, ...code.split('\n'), fence, ''];
}

/** An underscore inside a word means nothing to Markdown, and formatters unescape it. */
const escapeMarkdown = (text: string): string =>
  text.trim().replace(/[\\`*[\]<&~]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&');
