/** Names that are spliced into a file only to steer its lowering. Emit takes them out afterwards. */
import type {Node} from 'oxc-parser';
import type {FileFacts} from '../../resolve/facts.ts';
import {walk} from '../syntax/nodes.ts';

/** No name that the user wrote in the file ends in either. */
export interface Marks {
  /**
   * Inside a class that keeps a decorator or has certain `#private` members, TypeScript turns the
   * class's name into an alias, which may stand for what the decorator returns or not be set yet.
   * Definitions are about the class as it is written, so they hide its name behind this suffix.
   */
  readonly self: string;
  /**
   * `keep(X);` is a use of `X` that makes lowering keep its import. A bare import would run the
   * module too, but esbuild warns of one from a package without effects.
   */
  readonly keep: string;
}

/** The marks of any file begin with these. */
export const USUAL_MARKS: Marks = {self: '\u200c\u200d\u200d\u200c', keep: 'ɵɵtrellisKeepImport'};

export function marksOf({file: {text}, program}: FileFacts): Marks {
  const {self, keep} = USUAL_MARKS;
  if (![self, keep, '\\u'].some((each) => text.includes(each))) return USUAL_MARKS;
  const names = [...namesIn(program)];
  const unused = (mark: string): string =>
    names.some((name) => name.endsWith(mark)) ? unused(`${mark}_`) : mark;
  return {self: unused(self), keep: unused(keep)};
}

/** The names that marks may have brought into the file's `spliced` text, and that nothing declares. */
export function markNamesIn(spliced: string, facts: FileFacts): string[] {
  const {self, keep} = marksOf(facts);
  const classes = [...facts.topLevel.entities.values()].filter(({kind}) => kind === 'class');
  return [keep, ...classes.map(({name}) => name + self)].filter((name) => spliced.includes(name));
}

export function namesIn(tree: Node): Set<string> {
  const names = new Set<string>();
  walk(tree, (node) => {
    if (node.type === 'Identifier') names.add(node.name);
  });
  return names;
}
