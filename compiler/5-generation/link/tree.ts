/** Links a directory into another, which can then stand in for it. */
import fs from 'node:fs';
import {LINK} from '../../1-foundations/diagnostics/catalogue/link.ts';
import {
  type Diagnostic,
  DiagnosticError,
  hasErrors,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {revive, type PortableDiagnostic} from '../../1-foundations/diagnostics/portable.ts';
import {DISK, writeFileAtomically} from '../../1-foundations/host/disk.ts';
import {baseNameOf, resolvePath} from '../../1-foundations/text/paths.ts';
import {decodeText} from '../../1-foundations/host/decode.ts';
import {checkRelease, releaseOf} from '../../1-foundations/releases/release.ts';
import {DECLARATION_MARK} from './declarations.ts';
import {linkFile, type LinkerOptions, type LinkedFile} from './link.ts';
import {runtimeVersionFor} from './target.ts';
import {mayBeViewEngine, VIEW_ENGINE_MARK} from './view-engine.ts';

export type TreeOptions = Pick<LinkerOptions, 'sourceMap' | 'jit' | 'angularVersion'>;

const SCRIPT = /\.[cm]?js$/;
/** These speak of a whole package, and every one of its files would repeat them. */
const PER_PACKAGE: readonly string[] = [LINK.viewEngine.code, LINK.tooNew.code];

/** All that linking one script of a tree takes, as plain data. */
export interface TreeJob {
  readonly from: string;
  readonly to: string;
  readonly inPlace: boolean;
  readonly isFresh: boolean;
  readonly options: TreeOptions;
}

export interface TreePlan {
  readonly job: TreeJob;
  readonly names: readonly string[];
  readonly scripts: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ScriptOutcome {
  readonly diagnostics: readonly PortableDiagnostic[];
  readonly replacesMap: boolean;
}

/** Every other file is copied. A script with errors is not written, and an older copy goes. */
export function linkTree(
  directory: string,
  outDir: string,
  options: TreeOptions = {},
): Diagnostic[] {
  const plan = planTree(directory, outDir, options);
  return finishTree(plan, (name) => linkScript(plan.job, name));
}

export function planTree(directory: string, outDir: string, options: TreeOptions): TreePlan {
  const [from, to] = [resolvePath(directory), resolvePath(outDir)];
  const inPlace = DISK.realPath(from) === DISK.realPath(to);
  const isFresh = !fs.existsSync(to);
  const release = releaseOf(options.angularVersion ?? runtimeVersionFor(from, [to], DISK));
  const diagnostics = checkRelease(release);
  const names = hasErrors(diagnostics)
    ? []
    : filesUnder(from, '', inPlace ? [] : [DISK.realPath(to)]);
  return {
    job: {from, to, inPlace, isFresh, options: {...options, angularVersion: release.version}},
    names,
    scripts: names.filter((name) => SCRIPT.test(name)),
    diagnostics,
  };
}

export function linkScript(
  {from, to, inPlace, isFresh, options}: TreeJob,
  name: string,
): ScriptOutcome {
  const [source, target] = [`${from}/${name}`, `${to}/${name}`];
  const bytes = fs.readFileSync(source);
  const result = linkBytes(source, bytes, options);
  const diagnostics = result?.diagnostics ?? [];
  if (hasErrors(diagnostics)) {
    if (!inPlace) fs.rmSync(target, {force: true});
  } else if (result?.changed) {
    writeLinked(result, target);
    if (!result.map && !isFresh) fs.rmSync(`${target}.map`, {force: true});
    return {diagnostics, replacesMap: true};
  } else if (!inPlace) {
    writeFileAtomically(target, bytes);
  }
  return {diagnostics, replacesMap: false};
}

/** Copies what is no script, and gathers the diagnostics in the order of the names. */
export function finishTree(
  {job: {from, to, inPlace}, names, ...plan}: TreePlan,
  outcomeOf: (script: string) => ScriptOutcome | undefined,
): Diagnostic[] {
  const diagnostics = [...plan.diagnostics];
  const replacedMaps = new Set<string>();
  // A script sorts before its map.
  for (const name of names) {
    const outcome = SCRIPT.test(name) ? outcomeOf(name) : undefined;
    diagnostics.push(...revive(outcome?.diagnostics ?? []));
    if (outcome?.replacesMap) replacedMaps.add(`${name}.map`);
    if (!outcome && !inPlace && !replacedMaps.has(name)) {
      writeFileAtomically(`${to}/${name}`, fs.readFileSync(`${from}/${name}`));
    }
  }
  const said = new Set<string>();
  return diagnostics.filter(
    ({code, message}) => !PER_PACKAGE.includes(code) || (!said.has(message) && said.add(message)),
  );
}

/** Symbolic links are followed, as in a sandbox, but never into one of `closed`. */
function filesUnder(root: string, folder: string, closed: readonly string[]): string[] {
  const real = DISK.realPath(`${root}/${folder}`);
  if (closed.includes(real)) return [];
  const entries = fs.readdirSync(real, {withFileTypes: true});
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const {name} = entry;
      const kind = entry.isFile() ? 'file' : DISK.kindOf(`${real}/${name}`);
      if (kind === 'directory') return filesUnder(root, `${folder}${name}/`, [...closed, real]);
      return kind === 'file' ? [folder + name] : [];
    });
}

/** A script that has nothing to link is never decoded, so its encoding is its own affair. */
function linkBytes(
  path: string,
  bytes: Buffer,
  options: TreeOptions,
): (LinkedFile & {changed: boolean}) | null {
  const isUtf16 = bytes[0] >= 0xfe;
  const isMarked =
    bytes.includes(DECLARATION_MARK) ||
    (bytes.includes(VIEW_ENGINE_MARK) && mayBeViewEngine(bytes.toString()));
  if (!isUtf16 && !isMarked) return null;
  try {
    const file = decodeText(path, bytes);
    const result = linkFile(file, options);
    return {...result, changed: result.text !== file.text};
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return {text: '', map: null, diagnostics: [error.diagnostic], changed: false};
  }
}

function writeLinked({text, map}: LinkedFile, target: string): void {
  if (!map) return writeFileAtomically(target, text);
  writeFileAtomically(`${target}.map`, JSON.stringify(map));
  const comment = `//# sourceMappingURL=${encodeURIComponent(baseNameOf(target))}.map\n`;
  writeFileAtomically(target, `${text}${text.endsWith('\n') ? '' : '\n'}${comment}`);
}
