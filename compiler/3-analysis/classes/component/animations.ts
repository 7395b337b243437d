/** The `animations` field, which belongs to the older of Angular's two animation systems. */
import type {Value} from '../../resolve/values.ts';
import type {Template} from '../../../2-parsing/template/ast.ts';
import {walkTemplate} from '../../../2-parsing/template/walk.ts';
import type {AnimationTriggers} from '../description-types.ts';
import {elementsIn, fieldsIn} from '../decorator-reader.ts';

export function triggersOf(animations: Value): AnimationTriggers {
  const namesIn = (value: Value): Value[] =>
    elementsIn(value)?.flatMap(namesIn) ?? [fieldsIn(value)?.get('name')];
  const all = namesIn(animations);
  const names = all.filter((name) => typeof name === 'string');
  return {names, includesDynamic: names.length < all.length};
}

/** Whether an element has `animate.enter` or `animate.leave`, of the newer system. */
export function animatesElements({nodes}: Template): boolean {
  const animates = ({name}: {readonly name: string}): boolean =>
    name === 'animate.enter' || name === 'animate.leave';
  let found = false;
  walkTemplate(nodes, (node) => {
    if (node.kind !== 'element') return;
    found ||= node.attributes.some(animates) || node.bindings.some(animates);
  });
  return found;
}
