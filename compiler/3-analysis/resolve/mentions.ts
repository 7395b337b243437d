/** Where errors about a class point. */
import type {Location} from '../../1-foundations/text/source.ts';
import {startOf} from './nodes.ts';
import {locationOf, type Declaration, type Reference, type Site} from './values.ts';

export function nameLocation({file, node}: Declaration): Location {
  const name = ('id' in node && node.id) || ('key' in node && node.key) || node;
  // An identifier's span takes in its type annotation.
  const end = name.type === 'Identifier' ? name.typeAnnotation?.start : undefined;
  return {file, start: name.start, end: end ?? name.end};
}

/** The whole declaration, decorators included. */
export function declarationLocation({file, node}: Declaration): Location {
  return {file, start: startOf(node), end: node.end};
}

/** The identifier inside `container` that led to a class; else `fallback`, or the container. */
export function originOf(reference: Reference, container: Site, fallback?: Location): Location {
  const {start, end} = container.node;
  const mention = reference.mentions.find(
    ({file, node}) =>
      file === container.file &&
      node.type === 'Identifier' &&
      start <= node.start &&
      node.end <= end,
  );
  return mention ? locationOf(mention) : (fallback ?? locationOf(container));
}
