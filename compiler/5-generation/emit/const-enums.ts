import type {Program} from '../../3-analysis/resolve/program.ts';
import {sameData} from '../../3-analysis/resolve/same.ts';

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)`;
const DECLARATION = new RegExp(String.raw`\bconst${GAP}+enum${GAP}+([^\s/{]+)${GAP}*\{`, 'g');
const RENAMING = /\sas\s(?<=([^\s,{}/]+)\s+as\s)\s*([^\s,}]+)/g;
/** What these pass on can be imported under any name. */
const PASSING_ON = /export\s*(?:default|=)\s*[^\s;]+|import\s+\S+\s*=[^;\n]*/g;
const ANYTHING = /(?:)/;

/** What one file's text suggests. */
interface Clues {
  readonly declared: readonly string[];
  readonly renamings: readonly {readonly name: string; readonly alias: string}[];
  readonly passedOn: string;
}

function matches(pattern: RegExp, text: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (let match; (match = pattern.exec(text));) found.push(match);
  return found;
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const anyOf = (names: readonly string[]): string =>
  `(?<![\\w$])(?:${names.map(escapeRegExp).join('|')})(?![\\w$])`;

/**
 * A query for a pattern that matches every file that could use a `const enum`, whose members
 * TypeScript inlines. Such a file must spell the enum's name, or a name it was given on the way,
 * wherever the enum was declared: in a module, in a namespace or globally.
 */
export function constEnumPattern(
  program: Program,
  allPaths: () => readonly string[],
): () => RegExp | null {
  const {queries} = program;
  const cluesOf = queries.derived(
    (path: string): Clues => {
      const text = program.read(path)?.text ?? '';
      return {
        declared: text.includes('enum') ? matches(DECLARATION, text).map((match) => match[1]) : [],
        renamings: matches(RENAMING, text).map((match) => ({name: match[1], alias: match[2]})),
        passedOn: text.match(PASSING_ON)?.join('\n') ?? '',
      };
    },
    {equal: sameData},
  );
  const pattern = queries.derived(
    (): RegExp | null => {
      const clues = allPaths().map(cluesOf);
      const names = new Set(clues.flatMap(({declared}) => declared));
      if (names.size === 0) return null;
      const renamings = clues.flatMap((each) => each.renamings);
      for (let known = 0; known < names.size;) {
        known = names.size;
        for (const {name, alias} of renamings) {
          if (names.has(name) && /^[\p{ID_Continue}$]+$/u.test(alias)) names.add(alias);
        }
      }
      const anyName = new RegExp(anyOf([...names]));
      const escapes = names.has('default') || clues.some(({passedOn}) => anyName.test(passedOn));
      return escapes ? ANYTHING : anyName;
    },
    {equal: (a, b) => a?.source === b?.source},
  );
  return () => pattern('');
}
