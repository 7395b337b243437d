/** Takes Angular's decorators out of a class. Anyone else's stay. */
import type {Node, PropertyDefinition} from 'oxc-parser';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {SourceEdit} from '../result.ts';
import {angularOnly, decoratorsOn, type Shape} from '../syntax/shape.ts';

export function removal(
  {start, end}: Node,
  replacement: SourceEdit['replacement'] = [],
): SourceEdit {
  return {start, end, replacement};
}

/** Those on members and on the constructor's parameters. */
export function removeInnerDecorators(
  {declaration, facts, members, parameters}: Shape,
  isCompiled: boolean,
  {has}: Release,
): SourceEdit[] {
  const edits: SourceEdit[] = [];
  for (const {decorators} of parameters ?? []) {
    for (const {node} of angularOnly(decorators)) edits.push(removal(node));
  }
  let named = 0;
  let previous: Node | undefined;
  for (const member of declaration.node.body.body) {
    // Without its decorator, a member could read as the rest of a field that has no semicolon.
    let isOpen = previous !== undefined && lacksSemicolon(previous, facts.file.text);
    const known = members[named]?.node === member ? members[named++].decorators : null;
    const count = edits.length;
    for (const {node, name} of known ?? decoratorsOn(facts, member)) {
      if (name !== null) edits.push(removal(node, isOpen ? [';'] : []));
      isOpen = false;
    }
    // ngc emits a `declare` field like any other once it has been through the field's decorators.
    const isRewritten = isCompiled || edits.length > count;
    if (isRewritten && member.type === 'PropertyDefinition' && member.declare) {
      const isKept = member.decorators.length > 0 || !has.erasesDeclareFields;
      if (isKept) edits.push(...removeDeclare(member, facts.file.text));
    }
    previous = member;
  }
  return edits;
}

/** Whether the member has neither a body nor a semicolon to end it. */
export function lacksSemicolon(member: Node, text: string): boolean {
  const hasBody =
    member.type === 'StaticBlock' ||
    (member.type === 'MethodDefinition' && member.value.body !== null);
  return !hasBody && text[member.end - 1] !== ';';
}

function removeDeclare({decorators, key, start}: PropertyDefinition, text: string): SourceEdit[] {
  const from = decorators.at(-1)?.end ?? start;
  const words = text.slice(from, key.start).matchAll(/\/\/.*|\/\*[^]*?\*\/|\w+/g);
  return [...words]
    .filter(([word]) => word === 'declare')
    .map(({0: word, index}) => ({
      start: from + index,
      end: from + index + word.length,
      replacement: [],
    }));
}
