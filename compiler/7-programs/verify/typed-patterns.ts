/** In typings, TypeScript 7 keeps `declare const [, a]: [1, 2]`, where 6 writes `declare const a: 2`. */
import type {Node, TSType, VariableDeclarator} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';

/** The declarator itself, unless it is a pattern whose type spells out that of each of its names. */
export function declaredOneByOne(declarator: VariableDeclarator): VariableDeclarator[] {
  const annotation = declarator.id.typeAnnotation;
  if (!annotation || declarator.id.type === 'Identifier' || declarator.init) return [declarator];
  const split = (pattern: Node | null, type: TSType | undefined): (VariableDeclarator | null)[] => {
    if (!pattern) return [];
    if (pattern.type === 'Identifier' && type) {
      const {name, start, end} = pattern;
      const typeAnnotation = {...annotation, typeAnnotation: type};
      return [
        {...declarator, id: {type: 'Identifier', name, start, end, decorators: [], typeAnnotation}},
      ];
    }
    if (pattern.type === 'ArrayPattern' && type?.type === 'TSTupleType') {
      const types = type.elementTypes.flatMap((each) =>
        each.type === 'TSRestType' ||
        each.type === 'TSOptionalType' ||
        each.type === 'TSNamedTupleMember'
          ? []
          : each,
      );
      if (types.length < type.elementTypes.length) return [null];
      return pattern.elements.flatMap((element, index) => split(element, types[index]));
    }
    if (pattern.type === 'ObjectPattern' && type?.type === 'TSTypeLiteral') {
      return pattern.properties.flatMap((property) =>
        property.type === 'Property' && !property.computed
          ? split(property.value, memberType(type.members, keyName(property.key)))
          : [null],
      );
    }
    return [null];
  };
  const parts = split(declarator.id, annotation.typeAnnotation);
  return parts.every((part) => part !== null) ? parts : [declarator];
}

function memberType(members: readonly Node[], name: string | null): TSType | undefined {
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' || member.optional) continue;
    if (keyName(member.key, member.computed) === name) return member.typeAnnotation?.typeAnnotation;
  }
  return undefined;
}
