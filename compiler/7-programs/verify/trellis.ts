/** Trellis behind the interface that it shares with ngc. One session serves every project. */
import type {WarmCompilation} from '../../6-driver/compilation.ts';
import type {Host} from '../../6-driver/host.ts';
import {Session} from '../../6-driver/session.ts';
import type {Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {linkFile} from '../../5-generation/link/link.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {CONFIG} from '../../1-foundations/diagnostics/catalogue/config.ts';
import {fileOf} from './compiler.ts';
import type {
  CompileRequest,
  Compiler,
  Linked,
  LinkRequest,
  CompileOutcome,
  Report,
} from './compiler.ts';
import {emitting} from './emitting.ts';

export class Trellis implements Compiler {
  readonly name = 'trellis';
  readonly #session = new Session({oneShot: true});
  #previous: WarmCompilation | undefined;

  async compile(request: CompileRequest, host: Host = {}): Promise<CompileOutcome> {
    const {project, alwaysEmit} = request;
    const compilation = this.#session.compilation(
      {project},
      alwaysEmit ? {...host, amendOptions: (options) => emitting(options, request)} : host,
    );
    try {
      const {diagnostics, outputs} = await compilation.build();
      // This warning asks for the very comparison that is being made, and ngc has none like it.
      const reports = diagnostics.filter(({code}) => code !== CONFIG.unknownAngular.code);
      return {reports: reports.map(reportOf), outputs};
    } finally {
      // TypeScript keeps a parsed library only while some program uses it.
      const previous = this.#previous;
      this.#previous = compilation;
      await previous?.dispose();
    }
  }

  async link({path, text, jit, angularVersion}: LinkRequest): Promise<Linked> {
    const linked = linkFile(new SourceText(path, text), {jit, angularVersion});
    return {reports: linked.diagnostics.map(reportOf), text: linked.text};
  }

  close(): Promise<void> {
    return this.#session.close();
  }
}

export function reportOf({code, severity, message, location}: Diagnostic): Report {
  if (!location) return {code, severity, message, place: null};
  const {line, column} = location.file.positionOf(location.start);
  return {
    code,
    severity,
    message,
    place: {path: fileOf(location.file.path), line: line + 1, column: column + 1},
  };
}
