import type {CompilerOptions} from 'typescript/proto';

/** These would suppress the scripts, mislead their maps, or ask for work that is not needed. */
const DROPPED =
  /^(noEmit|emitDeclarationOnly|declaration(Map|Dir)?|isolatedDeclarations|composite|incremental|inlineSourceMap|mapRoot|sourceRoot)$/;

/**
 * For a caller that reads scripts and their maps and writes none, whatever the tsconfig has for
 * other tools. A tsconfig that is valid under `noEmit` stays valid.
 */
export function forScriptsInMemory(options: CompilerOptions): CompilerOptions {
  const {outDir, rootDir, allowJs, checkJs, allowImportingTsExtensions} = options;
  return {
    ...Object.fromEntries(Object.entries(options).filter(([name]) => !DROPPED.test(name))),
    sourceMap: true,
    inlineSources: true,
    suppressOutputPathCheck: true,
    // An `outDir` needs a `rootDir`. It stays where it keeps scripts apart from JavaScript sources.
    outDir: rootDir || allowJs || checkJs ? outDir : undefined,
    // TypeScript emits such imports in no other way.
    ...(allowImportingTsExtensions && {rewriteRelativeImportExtensions: true}),
  };
}
