import type {Analyzer} from '../analyze/analyzer.ts';
import type {Program} from '../resolve/program.ts';
import type {Resolver} from '../resolve/resolver.ts';
import type {FileCheck} from './result.ts';

export class Checker {
  constructor(_program: Program, _resolver: Resolver, _analyzer: Analyzer) {}

  checkFile(_path: string): FileCheck {
    return {code: null, diagnostics: []};
  }
}
