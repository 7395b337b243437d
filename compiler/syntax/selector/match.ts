import {withoutNamespace} from '../dom/names.ts';
import {type Conditions, isEmpty, type Selector} from './parse.ts';

/** A template node as selectors see it. */
export interface Subject extends Conditions {
  readonly element: string;
}

/**
 * Describes a node for matching. `attributes` holds static attributes with their values, then the
 * names of property bindings and listeners with ''. Names may have a `:namespace:` prefix.
 */
export function subjectOf(tagName: string, attributes: ReadonlyMap<string, string>): Subject {
  const classes: string[] = [];
  const pairs: {name: string; value: string}[] = [];
  for (const [name, written] of attributes) {
    const value = written.toLowerCase();
    pairs.push({name: withoutNamespace(name), value});
    if (name.length !== 'class'.length || name.toLowerCase() !== 'class') continue;
    for (const className of value.trim().split(/\s+/)) classes.push(className);
  }
  return {element: withoutNamespace(tagName), classes, attributes: pairs};
}

/** The selectors that share the conditions on the path to here. */
interface Branch<T> {
  /** Those with no further condition. */
  readonly complete: {readonly negations: readonly Conditions[]; readonly entry: {value: T}}[];
  /** By the next condition, spelt as in CSS: `a`, `.a`, `[a=` or `[a=b`. */
  readonly next: Map<string, Branch<T>>;
}

/**
 * Finds the selectors that match a node, in time that does not grow with the number that do not.
 *
 * Matches come in the order of what the node offers: its tag, its classes, its attributes. That
 * order shows in the output, as the order of a component's dependencies and of its check code.
 */
export class SelectorIndex<T> {
  readonly #root: Branch<T> = {complete: [], next: new Map()};

  add(alternatives: readonly Selector[], value: T): void {
    const entry = {value};
    for (const {element, classes, attributes, negations} of alternatives) {
      let branch = this.#root;
      if (element !== null) branch = grow(branch, element);
      for (const name of classes) branch = grow(branch, `.${name}`);
      for (const {name, value} of attributes) branch = grow(branch, `[${name}=${value}`);
      branch.complete.push({negations, entry});
    }
  }

  /** The value of each `add` call that has a matching alternative, once. */
  match(subject: Subject): T[] {
    if (this.#root.next.size === 0) return [];
    const offers: string[][] = [[subject.element, '*']];
    for (const name of subject.classes) offers.push([`.${name}`]);
    for (const {name, value} of subject.attributes) {
      const any = `[${name}=`;
      offers.push(value ? [any, `${any}*`, any + value] : [any, `${any}*`]);
    }
    const found = new Set<{value: T}>();
    const visited = new Set<Branch<T>>();
    const search = ({next}: Branch<T>): void => {
      for (const spellings of offers) {
        let deeper: Branch<T>[] | undefined;
        for (const spelling of spellings) {
          const branch = next.get(spelling);
          if (!branch || visited.has(branch)) continue;
          for (const {negations, entry} of branch.complete) {
            if (!negations.some((negation) => holds(negation, subject))) found.add(entry);
          }
          // `*` is a wildcard only as a selector's last condition.
          if (spelling === spellings[1] && spelling !== spellings[2]) continue;
          visited.add(branch);
          if (branch.next.size > 0) (deeper ??= []).push(branch);
        }
        deeper?.forEach(search);
      }
    };
    search(this.#root);
    return Array.from(found, (entry) => entry.value);
  }
}

function grow<T>(branch: Branch<T>, condition: string): Branch<T> {
  let child = branch.next.get(condition);
  if (!child) branch.next.set(condition, (child = {complete: [], next: new Map()}));
  return child;
}

function holds(conditions: Conditions, subject: Subject): boolean {
  const {element, classes, attributes} = conditions;
  return (
    !isEmpty(conditions) &&
    (element === null || element === subject.element) &&
    classes.every((name) => subject.classes.includes(name)) &&
    attributes.every(({name, value}, index) => {
      const anyValue = value === '' || (value === '*' && index === attributes.length - 1);
      return subject.attributes.some(
        (own) => own.name === name && (anyValue || own.value === value),
      );
    })
  );
}
