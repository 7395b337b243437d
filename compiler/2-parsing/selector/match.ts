import {withoutNamespace} from '../dom/names.ts';
import {type Conditions, isEmpty, type Selector} from './parse.ts';

/** A template node as selectors see it. */
export interface SelectorSubject extends Conditions {
  readonly element: string;
}

/**
 * Describes a node for matching. `attributes` holds static attributes with their values, then the
 * names of property bindings and listeners with ''. Names may have a `:namespace:` prefix.
 */
export function subjectOf(
  tagName: string,
  attributes: ReadonlyMap<string, string>,
): SelectorSubject {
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

/** One `add` call. */
interface Entry<T> {
  readonly value: T;
  /** The number of the last search that found it. */
  foundIn: number;
}

type Branches<T> = Map<string, Branch<T>>;

/** The selectors that share the conditions on the path to here, by their next condition. */
class Branch<T> {
  /** Those with no further condition. */
  readonly complete: {readonly negations: readonly Conditions[]; readonly entry: Entry<T>}[] = [];
  elements: Branches<T> | null = null;
  classes: Branches<T> | null = null;
  /** By name, then by value. */
  attributes: Map<string, Branches<T>> | null = null;
  enteredIn = 0;
}

/**
 * Finds the selectors that match a node, in time that does not grow with the number that do not.
 *
 * Matches come in the order of what the node offers: its tag, its classes, its attributes. That
 * order shows in the output, as the order of a component's dependencies and of its check code.
 */
export class SelectorIndex<T> {
  readonly #root = new Branch<T>();
  #searches = 0;

  add(alternatives: readonly Selector[], value: T): void {
    const entry = {value, foundIn: 0};
    for (const {element, classes, attributes, negations} of alternatives) {
      let branch = this.#root;
      if (element !== null) branch = grow((branch.elements ??= new Map()), element);
      for (const name of classes) branch = grow((branch.classes ??= new Map()), name);
      for (const {name, value} of attributes) {
        const byName = (branch.attributes ??= new Map<string, Branches<T>>());
        const byValue = byName.get(name) ?? new Map<string, Branch<T>>();
        byName.set(name, byValue);
        branch = grow(byValue, value);
      }
      branch.complete.push({negations, entry});
    }
  }

  /** The value of each `add` call that has a matching alternative, once. */
  match(subject: SelectorSubject): T[] {
    const found: T[] = [];
    this.#searches++;
    this.#search(this.#root, subject, found);
    return found;
  }

  /** `*` is a wildcard only as a selector's last condition, so no search goes on below it. */
  #search({elements, classes, attributes}: Branch<T>, subject: SelectorSubject, found: T[]): void {
    if (elements) {
      const named = this.#enter(elements.get(subject.element), subject, found);
      this.#collect(elements.get('*'), subject, found);
      if (named) this.#search(named, subject, found);
    }
    for (let i = 0; classes && i < subject.classes.length; i++) {
      const named = this.#enter(classes.get(subject.classes[i]), subject, found);
      if (named) this.#search(named, subject, found);
    }
    for (let i = 0; attributes && i < subject.attributes.length; i++) {
      const {name, value} = subject.attributes[i];
      const byValue = attributes.get(name);
      if (!byValue) continue;
      const any = this.#enter(byValue.get(''), subject, found);
      this.#collect(byValue.get('*'), subject, found);
      const exact = this.#enter(byValue.get(value), subject, found);
      if (any) this.#search(any, subject, found);
      if (exact) this.#search(exact, subject, found);
    }
  }

  /** Gives the branch back, unless this search has been there. */
  #enter(branch: Branch<T> | undefined, subject: SelectorSubject, found: T[]): Branch<T> | null {
    if (!branch || branch.enteredIn === this.#searches) return null;
    branch.enteredIn = this.#searches;
    this.#collect(branch, subject, found);
    return branch;
  }

  #collect(branch: Branch<T> | undefined, subject: SelectorSubject, found: T[]): void {
    if (!branch) return;
    for (const {negations, entry} of branch.complete) {
      if (entry.foundIn === this.#searches || negations.some((each) => holds(each, subject)))
        continue;
      entry.foundIn = this.#searches;
      found.push(entry.value);
    }
  }
}

function grow<T>(branches: Branches<T>, condition: string): Branch<T> {
  let child = branches.get(condition);
  if (!child) branches.set(condition, (child = new Branch()));
  return child;
}

function holds(conditions: Conditions, subject: SelectorSubject): boolean {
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
