import {directoryOf} from '../../1-foundations/text/paths.ts';
import type {CompileRequest} from './compiler.ts';

interface EmitOptions {
  readonly noEmit?: boolean;
  readonly allowImportingTsExtensions?: boolean;
  readonly allowJs?: boolean;
  readonly outDir?: string;
  readonly rootDir?: string;
}

/**
 * The options under which a project gives output, and no errors that its own build lacks. Both compilers
 * get them. A build that writes no scripts, or whose builder drops `outDir`, is not held to a `rootDir`.
 */
export function emitting<Options extends EmitOptions>(
  options: Options,
  {project, hasBuilder}: CompileRequest,
): Options {
  if (!options.noEmit && !hasBuilder) return options;
  return {
    ...options,
    noEmit: false,
    ...(options.allowImportingTsExtensions && {rewriteRelativeImportExtensions: true}),
    // A script cannot be written over its own source, and `outDir` wants every source under `rootDir`.
    ...(options.allowJs
      ? {outDir: `${directoryOf(project)}/(output)`, rootDir: options.rootDir ?? '/'}
      : {outDir: undefined}),
  };
}
