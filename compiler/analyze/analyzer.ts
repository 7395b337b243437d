import type {Program} from '../resolve/program.ts';
import type {Resolver} from '../resolve/resolver.ts';
import {Scopes} from '../scope/scopes.ts';
import type {FileAnalysis} from './result.ts';

/** Turns the decorated classes of a program into metadata. Every answer is a query. */
export class Analyzer {
  readonly scopes: Scopes;

  constructor(_program: Program, resolver: Resolver) {
    this.scopes = new Scopes(resolver, {outlineOf: () => null, projectionOf: () => null});
  }

  analyzeFile(path: string): FileAnalysis {
    throw new Error(`${path}: classes are not analysed yet.`);
  }
}
