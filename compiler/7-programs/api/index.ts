/** What `trellis-ng` exports. docs/api.md describes it. */
export {createCompilation} from './compilation.ts';
export {link} from './link.ts';
export type {
  Compilation,
  CompilationOptions,
  ComponentDescription,
  PublicDiagnostic as Diagnostic,
  EmitResult,
  FileSystem,
  Host,
  LinkOptions,
  LinkResult,
  OutputFile,
  Place,
  SourceMap,
} from './types.ts';
