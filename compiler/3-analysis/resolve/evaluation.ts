/** What the parts of static evaluation share: where they stand, and how much they may still do. */
import type {Node} from 'oxc-parser';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {SourceText} from '../../1-foundations/text/source.ts';
import type {Release} from '../../1-foundations/releases/release.ts';
import type {ProgramFiles} from './files.ts';
import type {NameLookup} from './names.ts';
import {isPrimitive} from './operators.ts';
import type {Dynamic, Reference, Value} from './values.ts';

/** Which calls of functions that cannot be evaluated are understood all the same. */
export type KnownCalls = 'forwardRef' | 'modules' | 'animations';

export interface CallFrame {
  readonly run: EvaluationRun;
  readonly file: SourceText;
  readonly owner: Reference['owner'];
  /** The values of the current function's parameters, by their identifiers. */
  readonly parameters: ReadonlyMap<Node, Value> | null;
  /** How many constants and calls led here. */
  readonly depth: number;
}

/** Ends a whole evaluation, so that no branch goes on to meet the same limit again. */
export class Exhausted extends Error {}

const MAX_STEPS = 2_000_000;
/** Levels of expression over all the constants followed. The stack has room for more. */
const MAX_NESTING = 2 * LIMITS.evaluationDepth;

/** One call of `evaluate`. */
export class EvaluationRun {
  readonly files: ProgramFiles;
  readonly names: NameLookup;
  readonly release: Release;
  /** `typings` while the lists of a compiled NgModule are read. */
  readonly calls: KnownCalls | 'typings' | undefined;
  #steps = 0;
  #nesting = 0;

  constructor(
    files: ProgramFiles,
    names: NameLookup,
    release: Release,
    calls: EvaluationRun['calls'],
  ) {
    this.release = release;
    this.files = files;
    this.names = names;
    this.calls = calls;
  }

  enter(): void {
    if (++this.#nesting > MAX_NESTING) throw new Exhausted();
    this.spend(1);
  }

  leave(): void {
    this.#nesting--;
  }

  spend(steps: number): void {
    if ((this.#steps += steps) > MAX_STEPS) throw new Exhausted();
  }

  /** Pays for a value that is used again, since `x => [x, x]` doubles it at no other cost. */
  reuse(value: Value): Value {
    const pending = [value];
    while (pending.length > 0) {
      const next = pending.pop();
      this.spend(typeof next === 'string' ? 1 + (next.length >> 5) : 1);
      if (isPrimitive(next)) continue;
      if (next.kind === 'array') for (const element of next.elements) pending.push(element);
      if (next.kind === 'object') for (const field of next.fields.values()) pending.push(field);
    }
    return value;
  }
}

/** The frame in which a constant's or function's own text is evaluated. */
export function follow(frame: CallFrame, file: SourceText): CallFrame {
  if (frame.depth >= LIMITS.evaluationDepth) throw new Exhausted();
  const {run, owner, parameters, depth} = frame;
  return {run, file, owner, parameters, depth: depth + 1};
}

/** The frame for what an import from `specifier` leads to. */
export function through(frame: CallFrame, specifier: string | undefined): CallFrame {
  if (!specifier || specifier.startsWith('.') || specifier === frame.owner?.specifier) return frame;
  const {run, file, parameters, depth} = frame;
  return {run, file, owner: {specifier, fromPath: file.path}, parameters, depth};
}

export function dynamic(
  {file}: {readonly file: SourceText},
  node: Node,
  reason: Dynamic['reason'],
  cause: Dynamic['cause'] = null,
): Dynamic {
  return {kind: 'dynamic', file, node, reason, cause};
}
