import {directoryOf} from '../../1-foundations/text/paths.ts';

interface EmitOptions {
  readonly noEmit?: boolean;
  readonly allowImportingTsExtensions?: boolean;
  readonly allowJs?: boolean;
  readonly outDir?: string;
  readonly rootDir?: string;
}

/** The options under which a `noEmit` project gives output, and no new errors. Both compilers get them. */
export function emitting<Options extends EmitOptions>(options: Options, tsconfig: string): Options {
  if (!options.noEmit) return options;
  return {
    ...options,
    noEmit: false,
    ...(options.allowImportingTsExtensions && {rewriteRelativeImportExtensions: true}),
    // A script cannot be written over its own source, and `outDir` wants every source under `rootDir`.
    ...(options.allowJs
      ? {outDir: `${directoryOf(tsconfig)}/(output)`, rootDir: options.rootDir ?? '/'}
      : {outDir: undefined}),
  };
}
