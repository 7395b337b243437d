/** What `trellis-ng` exports. docs/api.md describes it. */
export {createCompilation} from './compilation.ts';
export {hotUpdates} from '../../5-generation/hot/updates.ts';
export type {HotScript, HotUpdate} from '../../5-generation/hot/updates.ts';
export type {HostAnswer, StyleRequest, WorkerRequest} from '../../1-foundations/host/requests.ts';
export {DISK as disk} from '../../1-foundations/host/disk.ts';
export type {ProjectConfiguration} from '../../6-driver/host.ts';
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
