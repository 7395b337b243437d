/** The linker: finishes the partial declarations in which Angular libraries are published. */
import {LINK} from '../../1-foundations/diagnostics/catalogue/link.ts';
import {
  diagnose,
  type Diagnostic,
  DiagnosticError,
  hasErrors,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import type {FileSystem} from '../../1-foundations/host/file-system.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {checkRelease, releaseOf} from '../../1-foundations/releases/release.ts';
import {directoryOf} from '../../1-foundations/text/paths.ts';
import {DECLARATION_MARK, linkDeclarations, type LinkJob} from './declarations.ts';
import {InputMap, loadInputMap, mapCommentOf} from './input-map.ts';
import {libraryOf} from './library.ts';
import {replaced, type LinkedMap, sourceMapOf} from './output.ts';
import {parseScript} from './script.ts';
import {runtimeVersionFor} from './target.ts';
import {Versions} from './versions.ts';
import {findViewEngineClass, mayBeViewEngine} from './view-engine.ts';

export type {LinkedMap};

export interface LinkerOptions {
  /** Gives a map that leads, through the file's own map if it has one, to sources and templates. */
  readonly sourceMap?: boolean;
  /** Keeps what NgModules declare, import and export, which JIT compilation and TestBed read. */
  readonly jit?: boolean;
  /** The version of Angular to link for. When absent, the installed one. */
  readonly angularVersion?: string;
  /** Where the file's source map and package.json are read. The disk when absent. */
  readonly fileSystem?: FileSystem;
}

export interface LinkedFile {
  /** The file's own text when it has nothing to link, or has errors. */
  readonly text: string;
  /** Null when none was asked for or nothing changed. A changed text names no map. */
  readonly map: LinkedMap | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** False for nearly every file that `linkFile` would return as it is, and for no other. */
export const needsLinking = (text: string): boolean =>
  text.includes(DECLARATION_MARK) || mayBeViewEngine(text);

export function linkFile(file: SourceText, options: LinkerOptions = {}): LinkedFile {
  const diagnostics: Diagnostic[] = [];
  const unchanged = {text: file.text, map: null, diagnostics};
  if (!needsLinking(file.text)) return unchanged;
  const {sourceMap = false, jit = false, fileSystem = DISK} = options;
  const release = releaseOf(
    options.angularVersion ?? runtimeVersionFor(directoryOf(file.path), [], fileSystem),
  );
  // The compiler warns of a release that it does not know, and once is enough.
  const refusal = checkRelease(release);
  if (hasErrors(refusal)) return {...unchanged, diagnostics: refusal};
  try {
    const linked = linkText({
      file,
      release,
      jit,
      mappings: sourceMap,
      inputMap: sourceMap ? usableMap(file, fileSystem, diagnostics) : null,
      versions: new Versions(release),
      diagnostics,
      library: () => libraryOf(file.path, fileSystem),
    });
    return linked && !hasErrors(diagnostics) ? {...linked, diagnostics} : unchanged;
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return {...unchanged, diagnostics: [...diagnostics, error.diagnostic]};
  }
}

function linkText(job: LinkJob): Pick<LinkedFile, 'text' | 'map'> | null {
  const {file} = job;
  const program = parseScript(file);
  const legacy = mayBeViewEngine(file.text) && findViewEngineClass(program, file.text);
  if (legacy) {
    throw new DiagnosticError(
      diagnose(LINK.viewEngine, file.locate(legacy), {library: job.library()}),
    );
  }
  const {replacements, nested} = linkDeclarations(program, job);
  if (replacements.length === 0 || hasErrors(job.diagnostics)) return null;

  const staleComment = mapCommentOf(file.text);
  if (staleComment && staleComment.start >= (program.body.at(-1)?.end ?? 0)) {
    replacements.push({...staleComment, pieces: []});
  }
  const text = replaced(file, replacements);
  const map = job.mappings ? sourceMapOf(file, replacements, text, job.inputMap) : null;
  if (!nested) return {text, map};
  const outer = new SourceText(file.path, text);
  const inputMap = map && new InputMap(outer, JSON.stringify(map), file.path);
  return linkText({...job, file: outer, inputMap}) ?? {text, map};
}

function usableMap(
  file: SourceText,
  fileSystem: FileSystem,
  diagnostics: Diagnostic[],
): InputMap | null {
  try {
    return loadInputMap(file, fileSystem);
  } catch (error) {
    const comment = mapCommentOf(file.text);
    const reason = error instanceof Error ? error.message : String(error);
    diagnostics.push(diagnose(LINK.unreadableMap, comment && file.locate(comment), {reason}));
    return null;
  }
}
