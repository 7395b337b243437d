import {ModuleKind, type API} from 'typescript/sync';
import type {TrackedFiles} from '../1-foundations/incremental/files.ts';
import {CORE_PACKAGE, versionOfCoreAt} from '../1-foundations/releases/installed.ts';
import {directoryOf, isDeclarationPath} from '../1-foundations/text/paths.ts';
import type {Tsconfig} from '../1-foundations/typescript/tsconfig.ts';

/** The version of the `@angular/core` that the project's sources import, if they can import one. */
export function angularVersionOf(
  {path, rootFiles, compilerOptions}: Tsconfig,
  api: API,
  files: TrackedFiles,
): string | undefined {
  const source = rootFiles.find((file) => !isDeclarationPath(file));
  const resolver = api.createModuleResolver(compilerOptions);
  try {
    for (const from of source ? [source, path] : [path]) {
      const typings = resolver.resolveModuleName(CORE_PACKAGE, directoryOf(from), ModuleKind.ESNext)
        .resolvedModule?.resolvedFileName;
      if (typings) return versionOfCoreAt(typings, (manifest) => files.read(manifest)?.text);
    }
    return undefined;
  } finally {
    resolver.dispose();
  }
}
