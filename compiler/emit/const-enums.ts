import {sameList} from '../incremental/files.ts';
import type {Program} from '../resolve/program.ts';

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)`;
const DECLARATION = new RegExp(String.raw`\bconst${GAP}+enum${GAP}+([^\s/{]+)${GAP}*\{`, 'g');
const ANYTHING = /(?:)/;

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
  const matchesOf = (pattern: RegExp): ((path: string) => readonly string[]) =>
    queries.derived(
      (path: string) =>
        [...(program.read(path)?.text.matchAll(pattern) ?? [])].map(
          (match) => match[1] ?? 'default',
        ),
      {equal: sameList},
    );
  const declaredIn = matchesOf(DECLARATION);
  const aliasesOf = queries.derived((names: string) =>
    matchesOf(
      new RegExp(
        `${names}\\s+as\\s+([^\\s,}]+)|export\\s*(?:default|=)\\s*${names}|import\\s+\\S+\\s*=[^;\\n]*${names}`,
        'g',
      ),
    ),
  );
  const pattern = queries.derived(
    (): RegExp | null => {
      const names = new Set(allPaths().flatMap(declaredIn));
      if (names.size === 0) return null;
      for (let known = 0; known < names.size;) {
        known = names.size;
        for (const alias of allPaths().flatMap(aliasesOf(anyOf([...names])))) {
          // A default export can be imported under any name.
          if (alias === 'default') return ANYTHING;
          if (/^[\p{ID_Continue}$]+$/u.test(alias)) names.add(alias);
        }
      }
      return new RegExp(anyOf([...names]));
    },
    {equal: (a, b) => a?.source === b?.source},
  );
  return () => pattern('');
}
