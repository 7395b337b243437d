/**
 * Usage: warm-ngc.ts NGC TSCONFIG PLAN
 * Keeps ngc warm as Angular's build tools do: the old program and parsed files are reused, the
 * changed file is named, and only the files it affects are checked and emitted.
 */
import type {NgtscProgram as AngularProgram} from '@angular/compiler-cli';
import type {Diagnostic, SemanticDiagnosticsBuilderProgram, SourceFile} from 'typescript';
import {timeEdits, type TimedEdit} from '../../benchmark/edits.ts';
import {loadInstalled} from './installed.ts';

const [directory, project, plan] = process.argv.slice(2);
const {ng, ts} = await loadInstalled(directory);
const {createCompilerHost, NgtscProgram, OptimizeFor, readConfiguration} = ng;
const {rootNames, options} = readConfiguration(project, {sourceMap: true});
const host = createCompilerHost({options});
const edited = new Map<string, string>();
const parsed = new Map<string, SourceFile | undefined>();
const {getSourceFile, readFile} = host;
let changed = new Set<string>();
host.readFile = (path) => edited.get(path) ?? readFile(path);
host.writeFile = () => {};
host.getModifiedResourceFiles = () => changed;
host.getSourceFile = (path, ...rest) => {
  if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
  return parsed.get(path);
};
const resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
host.getModuleResolutionCache = () => resolutions;

let program: AngularProgram | undefined;
let builder: SemanticDiagnosticsBuilderProgram | undefined;

function build(edit?: TimedEdit): void {
  if (edit) {
    edited.set(edit.path, edit.text);
    parsed.delete(edit.path);
    changed = new Set([edit.path]);
  }
  program = new NgtscProgram(rootNames, options, host, program);
  const {compiler} = program;
  const files = program.getTsProgram().getSourceFiles();
  for (const file of files) Object.assign(file, {version: file.text});
  builder = ts.createSemanticDiagnosticsBuilderProgram(program.getTsProgram(), host, builder);

  const diagnostics: Diagnostic[] = [];
  const affected = new Set<SourceFile>();
  const isIgnored = (file: SourceFile): boolean => compiler.ignoreForDiagnostics.has(file);
  for (let next; (next = builder.getSemanticDiagnosticsOfNextAffectedFile(undefined, isIgnored));) {
    diagnostics.push(...next.result);
    if ('fileName' in next.affected && !next.affected.isDeclarationFile)
      affected.add(next.affected);
  }
  for (const file of files) {
    if (
      !file.isDeclarationFile &&
      compiler.getResourceDependencies(file).some((path) => changed.has(path))
    ) {
      affected.add(file);
    }
  }
  const scope = affected.size === 1 ? OptimizeFor.SingleFile : OptimizeFor.WholeProgram;
  for (const file of affected) diagnostics.push(...compiler.getDiagnosticsForFile(file, scope));
  if (diagnostics.some(({category}) => category === ts.DiagnosticCategory.Error)) {
    throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
  program.emit();
}

build();
await timeEdits(plan, build);
