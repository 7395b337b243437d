/**
 * TypeScript puts the value of a `const enum`'s member in the place of each use. The enum can come
 * under any name, but the use must spell the member's.
 */
import type {MemberExpression, Node} from 'oxc-parser';
import {stringOf} from '../../../3-analysis/classes/syntax/nodes.ts';
import {readIfText} from '../../../3-analysis/resolve/files.ts';
import {isConstEnum} from '../../../3-analysis/resolve/injection.ts';
import {dottedName, nodesAt} from '../../../3-analysis/resolve/nodes.ts';
import type {Resolver} from '../../../3-analysis/resolve/resolver.ts';
import {memberName} from '../enum-values.ts';
import type {FormSurvey} from './survey.ts';

/** Only saves parsing the files that cannot declare one. */
const SHORT_CUT = /\bconst(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*[\r\n])+enum\b/g;

/** A query for the members' names, in the whole program. Null if a file that may add some cannot be parsed. */
export function constEnumMembers(
  resolver: Resolver,
  allPaths: () => readonly string[],
): () => ReadonlySet<string> | null {
  const {program} = resolver;
  const declaredIn = program.queries.shared(
    'const enum members',
    (path: string): string[] | null => {
      const text = readIfText(program, path)?.text ?? '';
      const matches = text.includes('enum') ? [...text.matchAll(SHORT_CUT)] : [];
      const facts = matches.length > 0 && resolver.factsOf(path);
      if (!facts) return [];
      if (facts.errors.length > 0 && facts.program.body.length === 0) return null;
      return matches.flatMap(({0: words, index}) =>
        membersOf(nodesAt(facts.program, index + words.length - 1).at(-1)),
      );
    },
    {survey: 0},
  );
  const declared = program.queries.shared('all const enum members', (): string[] | null => {
    const lists = allPaths().map(declaredIn);
    return lists.includes(null) ? null : lists.flatMap((names) => names ?? []);
  });
  const members = program.queries.derived(() => {
    const names = declared('');
    return names && new Set(names);
  });
  return () => members('');
}

function membersOf(node: Node | undefined): string[] {
  if (node?.type !== 'TSEnumDeclaration' || !node.const) return [];
  return node.body.members.flatMap((member) => memberName(member) ?? []);
}

/** A variable's type is not known here, and could be that of the enum. */
export function mayBeInlined(
  node: MemberExpression,
  {inlinedMembers, resolver, facts}: FormSurvey,
): boolean {
  const name = node.computed ? stringOf(node.property) : node.property.name;
  if (name === null || !inlinedMembers.has(name) || node.object.type === 'ThisExpression')
    return false;
  // A member is a number or a string, which cannot be called.
  const parent = facts.ancestorsOf(node).at(-1);
  if (parent?.type === 'CallExpression' && parent.callee === node) return false;
  // A global is hardly ever a class, and to find one takes a search of all typings.
  const root = dottedName(node.object)?.[0];
  if (root === undefined || !facts.scopeOf(root, node.start, 'value')) return true;
  const owner = resolver.declarationOf(facts.file, node.object);
  return !(owner?.kind === 'class' || (owner?.kind === 'enum' && !isConstEnum(owner)));
}
