/** Cuts properties out of a JSON file, which may have a tsconfig's comments and trailing commas. */
import {parse, printParseErrorCode, type ParseError} from 'jsonc-parser';
import {ExampleError} from './example-error.ts';

type Path = readonly string[];

/** `name`, `.name`, `[0]` or `['name.with.dots']`. */
const STEP = /\.?([^.[\],]+)|\[(\d+)\]|\['([^']*)'\]/y;

/** The value at `root`, with only the given properties if there are any. `keys` is a list with commas. */
export function excerptJson(file: string, text: string, root: string, keys: string): string {
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, {allowTrailingComma: true});
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    throw new ExampleError(`${file}:${line}: not JSON (${printParseErrorCode(errors[0].error)}).`);
  }
  const valueAt = (path: Path): unknown =>
    path.reduce((value, key, index) => {
      const entry = entriesOf(value).find(([name]) => name === key);
      if (!entry) throw new ExampleError(`${file} has no ${path.slice(0, index + 1).join('.')}.`);
      return entry[1];
    }, json);
  const [rootPath = [], ...others] = parsePaths(root);
  if (others.length > 0)
    throw new ExampleError(`'${root}' is more than one path. List properties in keys=.`);
  const paths = parsePaths(keys);
  for (const path of paths) valueAt([...rootPath, ...path]);
  return JSON.stringify(pick(valueAt(rootPath), paths.length > 0 ? paths : [[]]), null, 2);
}

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

function parsePaths(written: string): Path[] {
  if (written === '') return [];
  const paths: string[][] = [[]];
  const step = new RegExp(STEP);
  while (step.lastIndex < written.length) {
    if (written[step.lastIndex] === ',') {
      paths.push([]);
      step.lastIndex++;
      continue;
    }
    const match = step.exec(written);
    if (!match) throw new ExampleError(`'${written}' is not a JSON path.`);
    paths[paths.length - 1].push(match[1]?.trim() ?? match[2] ?? match[3]);
  }
  return paths;
}

/** Keeps the order of the file. */
function pick(value: unknown, paths: readonly Path[]): unknown {
  if (paths.some(({length}) => length === 0)) return value;
  const kept = entriesOf(value).flatMap(([key, inner]): [string, unknown][] => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    return below.length > 0 ? [[key, pick(inner, below)]] : [];
  });
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept);
}
