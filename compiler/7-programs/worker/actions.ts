/** The two actions on a target: the one that its dependents wait for, and the one that checks. */
import {hash} from 'node:crypto';
import fs from 'node:fs';
import type {WarmCompilation} from '../../6-driver/compilation.ts';
import type {Project} from '../../6-driver/project.ts';
import type {OutputFile} from '../../6-driver/types.ts';
import {hasErrors, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {directoryOf} from '../../1-foundations/text/paths.ts';
import {withAdvice} from './advice.ts';
import type {DeclaredInputs} from './inputs.ts';
import {placeOf, virtualPathOf, type Manifest} from './layout.ts';
import {followsNode, scopesOf} from './scopes.ts';
import {placedPaths} from './settings.ts';
import {importsOf, scriptsReadForTypes, undeclaredImports} from './strict-deps.ts';
import type {TargetStyles} from './styles.ts';
import {type BazelTarget, isScript} from './target.ts';
import {deferDeclarationErrors, refusalsAmong} from './undeclarable.ts';

/** What a warm compilation's host answers from, and what it has learnt. */
export interface TargetState {
  target: BazelTarget;
  styles: TargetStyles;
  /** Whether the user's own tsconfig has `declaration`. */
  asksForDeclarations: boolean;
}

/** Writes every declared output, changed or not, unless the diagnostics hold an error. */
export async function runAction(
  compilation: WarmCompilation,
  inputs: DeclaredInputs,
  state: TargetState,
): Promise<readonly Diagnostic[]> {
  const {target} = state;
  const {action, hot} = target;
  const isCheck = action.kind === 'check';
  const result = await compilation.build({check: isCheck || Boolean(hot), emit: !isCheck});
  const needsDeclarations = state.asksForDeclarations || target.mode !== 'full';
  const {diagnostics, outputs} = needsDeclarations ? result : deferDeclarationErrors(result);
  if (hasErrors(diagnostics)) {
    const refusals = refusalsAmong(diagnostics);
    if (refusals.length > 0) return refusals;
    // A project whose tsconfig or sources cannot be read has no imports to speak of.
    return compilation
      .inspect(async (project) => {
        const scripts = scriptsReadForTypes(project);
        if (scripts.length > 0) return scripts;
        return withAdvice(diagnostics, importsOf(target, project), project, {target, inputs});
      })
      .catch(() => diagnostics);
  }
  if (isCheck) {
    write(action.marker, '');
    return diagnostics;
  }
  // Warnings are left to the check, which finds them all again.
  return compilation.inspect(async (project) => {
    const errors = [
      ...scriptsReadForTypes(project),
      ...undeclaredImports(importsOf(target, project), project, {target, inputs}),
    ];
    if (errors.length > 0) return errors;
    writeOutputs(action.outputs, outputs);
    const manifest = {...manifestOf(target, action.outputs, project), ...state.styles.references};
    write(action.manifest, JSON.stringify(manifest));
    if (!hot) return [];
    write(hot, JSON.stringify(outputs.filter(({path}) => isScript(path)).map(digestOf)));
    return diagnostics;
  });
}

function writeOutputs(declared: readonly string[], outputs: readonly OutputFile[]): void {
  const texts = new Map(outputs.map(({path, text}) => [path, text]));
  for (const path of declared) {
    const text = texts.get(virtualPathOf(path));
    if (text === undefined) {
      throw new Error(`With this tsconfig the compiler does not emit ${placeOf(path)}.`);
    }
    write(path, text);
  }
}

/** As much of an output as `hotUpdates` needs. */
const digestOf = ({path, text, hot}: OutputFile): Omit<OutputFile, 'sourcePath'> => ({
  path,
  text: hash('sha256', text),
  ...(hot && {hot}),
});

function manifestOf(target: BazelTarget, outputs: readonly string[], project: Project): Manifest {
  const {label, packageName, directory, sources} = target;
  const {compilerOptions} = project.configuration.tsconfig;
  return {
    label,
    packageName,
    directory,
    files: [...outputs, ...sources].map(placeOf),
    paths: placedPaths(compilerOptions),
    followsNode: followsNode(compilerOptions),
    scopes: scopesOf(target),
  };
}

function write(path: string, text: string): void {
  fs.mkdirSync(directoryOf(path), {recursive: true});
  fs.writeFileSync(path, text);
}
