/** Cuts a `#docregion` out of a file. */
import {ExampleError} from './example-error.ts';
import {languageOf} from './languages.ts';

/** Any language's comment will do, since a component's file holds HTML and CSS too. */
const MARKER = /(?:\/\/|\/\*|<!--|#|^\s*)\s*#(docregion|enddocregion|docplaster)(?=\s|\*\/|-->|$)/;

/** The default region's name is empty. A file without one is taken whole. */
export function excerptRegion(path: string, text: string, name: string): string {
  const {regions, unmarked} = readRegions(path, text);
  const lines = regions.get(name) ?? (name === '' ? unmarked : undefined);
  if (!lines) {
    const known = [...regions.keys()].filter(Boolean).join(', ') || 'none';
    throw new ExampleError(`${path} has no region '${name}'. Its regions: ${known}.`);
  }
  const excerpt = dedent(lines).join('\n').replace(/^\n+/, '').trimEnd();
  if (excerpt === '') throw new ExampleError(`${path}: the region '${name}' is empty.`);
  return excerpt;
}

function readRegions(
  path: string,
  text: string,
): {regions: Map<string, string[]>; unmarked: string[]} {
  const regions = new Map<string, string[]>();
  const unmarked: string[] = [];
  const open: string[] = [];
  let plaster = '. . .';
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const marker = line.includes('#doc') || line.includes('#enddoc') ? MARKER.exec(line) : null;
    if (!marker) {
      unmarked.push(line);
      for (const name of open) regions.get(name)?.push(line);
      continue;
    }
    const fault = (reason: string): Error => new ExampleError(`${path}:${index + 1}: ${reason}`);
    if (line.slice(0, marker.index).trim()) throw fault(`#${marker[1]} needs a line of its own.`);
    const argument = line
      .slice(marker.index + marker[0].length)
      .replace(/(\*\/|-->)\s*$/, '')
      .trim();
    const names = argument
      .replace(/^\[(.*)\]$/, '$1')
      .split(',')
      .map((name) => name.trim());
    if (marker[1] === 'docplaster') {
      plaster = argument;
    } else if (marker[1] === 'docregion') {
      const indent = line.slice(0, line.length - line.trimStart().length);
      for (const name of names) {
        if (open.includes(name)) throw fault(`the region '${name}' is open already.`);
        open.push(name);
        if (!regions.has(name)) regions.set(name, []);
        else if (plaster) regions.get(name)?.push(indent + languageOf(path).comment(plaster));
      }
    } else {
      for (const name of argument ? names : [open.at(-1) ?? '']) {
        if (!open.includes(name))
          throw fault(argument ? `the region '${name}' is not open.` : 'no region is open.');
        open.splice(open.indexOf(name), 1);
      }
    }
  }
  return {regions, unmarked};
}

function dedent(lines: readonly string[]): string[] {
  const indent = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => (line.trim() ? line.slice(indent) : ''));
}
