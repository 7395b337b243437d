/**
 * Where a class gets an alias inside its body, TypeScript 7 also puts it for each key that is spelt
 * like the class: `{Store: 1}` becomes `{_a: 1}`. It leaves a key in quotes alone.
 */
import type {Class, Node} from 'oxc-parser';
import type {FileFacts} from '../../resolve/facts.ts';
import type {Insertion} from '../context.ts';
import {walk} from '../syntax/nodes.ts';
import type {Shape} from '../syntax/shape.ts';
import {marksOf} from './marks.ts';

/** Before ES2022, a static member's `this` is enough. */
export function mayGetAlias({declaration, getsAlias}: Shape): boolean {
  return (
    getsAlias ||
    declaration.node.body.body.some(
      (member) =>
        member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static),
    )
  );
}

/** Protects the keys under `root` that spell the name of `owner`. */
export function shieldKeys(facts: FileFacts, {id, type}: Class, root: Node): Insertion[] {
  const insertions: Insertion[] = [];
  walk(root, (node, parent) => {
    if (!('key' in node && 'computed' in node) || node.computed) return;
    const {key} = node;
    if (key.type !== 'Identifier' || key.name !== id?.name) return;
    const quotes = (rest: string): Insertion[] => [
      {at: key.start, text: '"'},
      {at: key.end, text: `"${rest}`},
    ];
    if (node.type !== 'Property' || !node.shorthand) insertions.push(...quotes(''));
    else if (parent?.type !== 'ObjectExpression') return;
    // TypeScript 6 puts no alias in a shorthand. A class expression needs it once its fields move out.
    else if (type === 'ClassExpression') insertions.push(...quotes(`: ${key.name}`));
    else insertions.push({at: key.end, text: marksOf(facts).self});
  });
  return insertions;
}
