/** TypeScript 7 folds `10 ** 2.1` in Go, whose last digit can differ from JavaScript's. */
import type {Node, TSEnumDeclaration} from 'oxc-parser';
import type {SourceText} from '../../1-foundations/text/source.ts';
import {stringOf, walk} from '../../3-analysis/classes/syntax/nodes.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import {fold, memberValues, withMembers, type ConstantLookup} from './enum-values.ts';
import type {Change} from './splice.ts';

/** Makes each constant power `(a ** b) * 0 + value`. The operands stay, since they may keep an import. */
export function foldPowers({file, program}: FileFacts, resolver: Resolver): Change[] {
  const changes: Change[] = [];
  if (!file.text.includes('enum')) return changes;
  walk(program, (owner) => {
    if (owner.type !== 'TSEnumDeclaration') return;
    walk(owner, (node) => {
      if (node.type !== 'BinaryExpression' || node.operator !== '**') return true;
      const value = fold(node, lookupInEnum(owner, file, resolver));
      if (typeof value !== 'number' || !Number.isFinite(value) || value === 0) return true;
      const {start, end} = node;
      changes.push(
        {start, end: start, pieces: ['((']},
        {start: end, end, pieces: [`) * 0 + (${value}))`]},
      );
      return false;
    });
  });
  return changes;
}

function lookupInEnum(
  node: TSEnumDeclaration,
  file: SourceText,
  resolver: Resolver,
): ConstantLookup {
  const outside = lookupIn(file, resolver, []);
  return withMembers(memberValues(node, outside), outside);
}

/** Knows constants and other enums' members. `asking` are the names whose values wait for this one. */
function lookupIn(file: SourceText, resolver: Resolver, asking: readonly Node[]): ConstantLookup {
  return (name) => {
    if (asking.includes(name)) return null;
    const owner = name.type === 'MemberExpression' && resolver.declarationOf(file, name.object);
    if (owner && owner.node.type === 'TSEnumDeclaration') {
      const key = name.computed ? stringOf(name.property) : name.property.name;
      // In its own enum, only earlier members can be meant.
      const {body} = owner.node;
      const members = body.members.filter(({end}) => owner.file !== file || end <= name.start);
      const lookup = lookupIn(owner.file, resolver, [...asking, name]);
      return memberValues({...owner.node, body: {...body, members}}, lookup).get(key) ?? null;
    }
    const found = resolver.declarationOf(file, name);
    if (
      found?.node.type !== 'VariableDeclarator' ||
      !found.node.init ||
      found.node.id.typeAnnotation
    )
      return null;
    const statement = resolver.ancestorsOf(found.file, found.node).at(-1);
    const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const';
    return isConstant
      ? fold(found.node.init, lookupIn(found.file, resolver, [...asking, name]))
      : null;
  };
}
