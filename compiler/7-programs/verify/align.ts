/** Finds where two lists of statements or members differ. */
import {diffArrays} from 'diff';
import type {Term} from './terms.ts';

export interface TermMismatch {
  readonly subject: string;
  readonly expected: Term | undefined;
  readonly actual: Term | undefined;
}

/** A term this short is shown whole, in place of the smaller one inside it that differs. */
const SHOWN_LENGTH = 120;

const areEqual = (a: Term, b: Term): boolean =>
  a.label === b.label &&
  a.children.length === b.children.length &&
  a.children.every((child, index) => areEqual(child, b.children[index]));

/** One mismatch for each item that is changed, moved, missing or added. */
export function align(expected: readonly Term[], actual: readonly Term[]): TermMismatch[] {
  const changes = diffArrays([...expected], [...actual], {comparator: areEqual});
  const removed = changes.flatMap((change) => (change.removed ? change.value : []));
  const added = changes.flatMap((change) => (change.added ? change.value : []));
  const mismatches = removed.flatMap((a): TermMismatch[] => {
    const subject = a.subject ?? '';
    const moved = added.findIndex((b) => areEqual(a, b));
    const index = moved >= 0 ? moved : added.findIndex((b) => b.subject === subject);
    if (index < 0) return a.isDispensable ? [] : [{subject, expected: a, actual: undefined}];
    const [b] = added.splice(index, 1);
    return moved >= 0
      ? [{subject: `the place of ${subject}`, expected: a, actual: b}]
      : inside(subject, a, b);
  });
  return [
    ...mismatches,
    ...added.map((b) => ({subject: b.subject ?? '', expected: undefined, actual: b})),
  ];
}

/** The first place at which two unequal terms differ; in a class, each member that does. */
function inside(subject: string, a: Term | undefined, b: Term | undefined): TermMismatch[] {
  if (!a || !b || a.label !== b.label) return [{subject, expected: a, actual: b}];
  if (a.label === 'members') return align(a.children, b.children);
  let index = 0;
  while (a.children[index] && b.children[index] && areEqual(a.children[index], b.children[index]))
    index++;
  const shows = (outer: Term, term: Term | undefined): boolean =>
    outer.end - outer.start <= SHOWN_LENGTH &&
    (!term || (outer.start <= term.start && term.end <= outer.end));
  return inside(subject, a.children.at(index), b.children.at(index)).map((found) =>
    found.subject === subject && shows(a, found.expected) && shows(b, found.actual)
      ? {subject, expected: a, actual: b}
      : found,
  );
}
