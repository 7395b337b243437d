/**
 * Finds a pattern in generated code. Gaps cut the pattern into runs, and each run's places are found
 * once. Taking the earliest place is always right unless a `$name$` disagrees later; the search then
 * goes straight back to the run that bound that name, and never retries a value that has failed.
 */
import {stringAt, textAt, valueOfString, WORD, type PatternToken} from './tokens.ts';

type Solid = Exclude<PatternToken, {kind: 'gap'}>;
type Bindings = ReadonlyMap<string, string>;

export interface Mismatch {
  /** The first token that could not be matched, in the attempt that got furthest. */
  readonly token: Solid;
  /** What that token's name stood for. */
  readonly bound: string | undefined;
  /** Where in the code it was wanted; if `anywhere`, the offset after which it never occurs. */
  readonly offset: number;
  readonly anywhere: boolean;
  /** The search was stopped, so a match may exist. */
  readonly abandoned: boolean;
}

interface Attempt {
  readonly start: number;
  readonly end: number;
  /** How many tokens matched. */
  readonly count: number;
  readonly names: Bindings;
}

/** With names, matching is NP-hard in general. Real files need a few hundred steps. */
const STEP_LIMIT = 200_000;
const SPACE = /\s*/y;
const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** Null when the code matches. */
export function findMismatch(tokens: readonly PatternToken[], code: string): Mismatch | null {
  const runs: Solid[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'gap') runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return new Search(
    runs.filter(({length}) => length > 0),
    code,
  ).run();
}

/** What a token covers at an offset, if it can stand there. */
function textFor(token: Solid, code: string, offset: number): string | undefined {
  if (token.kind === 'identifier')
    return /\d/.test(code[offset]) ? undefined : textAt(WORD, code, offset);
  if (code.startsWith(token.text, offset)) return token.text;
  if (token.kind === 'text') return undefined;
  const literal = stringAt(code, offset);
  return literal && valueOfString(literal) === token.value ? literal : undefined;
}

/** At either end of a run, a word may be part of a longer one. A number may not. */
const mayBePart = (token: Solid): boolean => token.kind === 'text' && !/^\d/.test(token.text);

/** A run that has been placed, or is being placed. */
interface Choice {
  readonly from: number;
  /** The index of the next place to try. */
  next: number;
  /** The names that this run was the first to bind. */
  introduced: string[];
  /** Names whose values were to blame for failures here or further on. */
  readonly blamed: Set<string>;
  /** Values of this run's names that are known to fail from here on. */
  readonly refuted: Bindings[];
}

class Search {
  readonly #runs: readonly Solid[][];
  readonly #code: string;
  readonly #places: Attempt[][] = [];
  readonly #bindings = new Map<string, string>();
  #steps = 0;

  constructor(runs: readonly Solid[][], code: string) {
    this.#runs = runs;
    this.#code = code;
  }

  run(): Mismatch | null {
    const choose = (from: number): Choice => ({
      from,
      next: 0,
      introduced: [],
      blamed: new Set(),
      refuted: [],
    });
    const stack = [choose(0)];
    let furthest = {depth: -1, from: 0, bindings: new Map<string, string>()};
    while (stack.length > 0 && this.#steps < STEP_LIMIT) {
      const depth = stack.length - 1;
      if (depth === this.#runs.length) return null;
      const choice = stack[depth];
      const place = this.#advance(choice, depth);
      if (place) {
        stack.push(choose(place.end));
        continue;
      }
      if (depth > furthest.depth)
        furthest = {depth, from: choice.from, bindings: new Map(this.#bindings)};
      stack.pop();
      if (depth > 0) this.#retreat(stack[depth - 1], choice.blamed);
    }
    const run = this.#runs[Math.max(0, furthest.depth)];
    return {...this.#explain(run, furthest.from, furthest.bindings), abandoned: stack.length > 0};
  }

  /** Moves a run to its next place that is worth trying, and binds its names. */
  #advance(choice: Choice, depth: number): Attempt | undefined {
    const run = this.#runs[depth];
    const places = (this.#places[depth] ??= [...this.#attempts(run, 0, new Map())].filter(
      ({count}) => count === run.length,
    ));
    // A failure that blames none of this run's names would only recur at a later place.
    if (choice.refuted.some(({size}) => size === 0)) return undefined;
    while (choice.next < places.length) {
      const place = places[choice.next++];
      if (place.start < choice.from) continue;
      this.#steps +=
        choice.refuted.length > 0 || choice.blamed.size > 0 ? 1 + choice.refuted.length / 16 : 0;
      const names = [...place.names];
      const clash = names.find(([name, value]) => (this.#bindings.get(name) ?? value) !== value);
      if (clash) choice.blamed.add(clash[0]);
      const isRefuted = (values: Bindings): boolean =>
        [...values].every(([name, value]) => place.names.get(name) === value);
      if (clash || choice.refuted.some(isRefuted)) continue;
      choice.introduced = names.map(([name]) => name).filter((name) => !this.#bindings.has(name));
      for (const [name, value] of names) this.#bindings.set(name, value);
      return place;
    }
    return undefined;
  }

  /** Takes back a run's place after what follows it has failed because of `blamed`. */
  #retreat(choice: Choice, blamed: ReadonlySet<string>): void {
    const values = new Map<string, string>();
    for (const name of blamed) choice.blamed.add(name);
    for (const name of choice.introduced) {
      if (choice.blamed.delete(name)) values.set(name, this.#bindings.get(name) ?? '');
      this.#bindings.delete(name);
    }
    choice.refuted.push(values);
    this.#steps++;
  }

  #explain(run: readonly Solid[], from: number, bindings: Bindings): Omit<Mismatch, 'abandoned'> {
    let best: Attempt = {start: from, end: from, count: 0, names: new Map()};
    for (const attempt of this.#attempts(run, from, bindings)) {
      if (attempt.count > best.count && attempt.count < run.length) best = attempt;
    }
    const token = run[best.count];
    const name = token.kind === 'identifier' ? token.name : null;
    const bound = name === null ? undefined : (bindings.get(name) ?? best.names.get(name));
    return {token, bound, offset: best.end, anywhere: best.count === 0};
  }

  /** Tries a run at each offset where its first token could stand. */
  *#attempts(run: readonly Solid[], from: number, bindings: Bindings): Generator<Attempt> {
    const [first] = run;
    const starts = first.kind === 'string' ? /["']/g : new RegExp(WORD.source, 'gu');
    const find = (offset: number): number => {
      if (first.kind === 'text') return this.#code.indexOf(first.text, offset);
      starts.lastIndex = Math.max(offset, starts.lastIndex);
      return starts.exec(this.#code)?.index ?? -1;
    };
    for (let start = find(from); start >= 0; start = find(start + 1)) {
      yield this.#attempt(run, start, bindings);
    }
  }

  #attempt(run: readonly Solid[], start: number, bindings: Bindings): Attempt {
    const code = this.#code;
    const names = new Map<string, string>();
    let [end, count] = [start, 0];
    for (const token of run) {
      const offset = end + (textAt(SPACE, code, end)?.length ?? 0);
      const text = textFor(token, code, offset);
      const fits =
        text !== undefined &&
        (!this.#splitsWord(offset) || (count === 0 && mayBePart(token))) &&
        (!this.#splitsWord(offset + text.length) || (count === run.length - 1 && mayBePart(token)));
      if (!fits) return {start, end: offset, count, names};
      if (token.kind === 'identifier' && token.name !== null) {
        if ((bindings.get(token.name) ?? names.get(token.name) ?? text) !== text) {
          return {start, end: offset, count, names};
        }
        names.set(token.name, text);
      }
      [end, count] = [offset + text.length, count + 1];
    }
    return {start, end, count, names};
  }

  #splitsWord(offset: number): boolean {
    const code = this.#code;
    return WORD_CHARACTER.test(code[offset] ?? '') && WORD_CHARACTER.test(code[offset - 1] ?? '');
  }
}
