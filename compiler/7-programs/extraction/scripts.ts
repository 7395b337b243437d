/** The JavaScript that messages are read from. None of it is written to the disk. */
import fs from 'node:fs';
import {forScriptsInMemory} from '../../6-driver/in-memory.ts';
import {Session} from '../../6-driver/session.ts';
import type {AngularOptions} from '../../1-foundations/config/options.ts';
import {CONFIG} from '../../1-foundations/diagnostics/catalogue/config.ts';
import {hasErrors, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {baseNameOf, directoryOf} from '../../1-foundations/text/paths.ts';
import {linkFile} from '../../5-generation/link/link.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';

export interface ExtractedScripts {
  /** Scripts and their source maps, by path. */
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

export interface CompiledProject extends ExtractedScripts {
  /** Null after errors, and for a tsconfig that only refers to others. */
  readonly settings: {readonly directory: string; readonly options: AngularOptions} | null;
}

/** Compiles without type checks, and in full mode, in which alone templates become `$localize` calls. */
export async function compileProject(project: string): Promise<CompiledProject> {
  const session = new Session();
  try {
    const compilation = session.compilation(
      // Only TypeScript's maps mark where an expression ends, which gives a placeholder its text.
      {project, angularCompilerOptions: {compilationMode: 'full', lowerWithTypeScript: true}},
      {amendOptions: forScriptsInMemory},
    );
    const {diagnostics, outputs} = await compilation.build({check: false});
    const files = new Map(outputs.map(({path, text}) => [path, text]));
    const isEmpty = diagnostics.some(({code}) => code === CONFIG.onlyReferences.code);
    if (isEmpty || hasErrors(diagnostics)) return {files, diagnostics, settings: null};
    const {tsconfig, options} = await compilation.inspect(async ({configuration}) => configuration);
    return {
      files,
      diagnostics,
      settings: {directory: directoryOf(tsconfig.path), options: options.angular},
    };
  } finally {
    await session.close();
  }
}

/** Published libraries, whose templates have messages once they are linked. Throws a `DiagnosticError`. */
export function linkLibraries(paths: readonly string[]): ExtractedScripts {
  const files = new Map<string, string>();
  const diagnostics = paths.flatMap((path) => {
    const {text, map, diagnostics} = linkFile(decodeText(path, fs.readFileSync(path)), {
      sourceMap: true,
    });
    files.set(path, map ? `${text}\n//# sourceMappingURL=${baseNameOf(path)}.map\n` : text);
    if (map) files.set(`${path}.map`, JSON.stringify(map));
    return diagnostics;
  });
  return {files, diagnostics};
}
