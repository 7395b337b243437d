import type {Release} from '../releases/release.ts';

export type CompilationMode = 'full' | 'partial' | 'experimental-local';
export type DiagnosticLevel = 'error' | 'warning' | 'suppress';

/** `angularCompilerOptions` as written in tsconfig. An absent entry takes ngc's default. */
export interface AngularOptions {
  readonly compilationMode?: CompilationMode;
  readonly compileNonExportedClasses?: boolean;
  readonly forbidOrphanComponents?: boolean;
  readonly preserveWhitespaces?: boolean;
  readonly legacyOptionalChaining?: boolean;
  readonly enableTemplateSourceLocations?: boolean;
  readonly strictInjectionParameters?: boolean;
  readonly strictStandalone?: boolean;
  readonly flatModuleOutFile?: string;
  readonly flatModuleId?: string;
  readonly generateDeepReexports?: boolean;
  readonly onlyPublishPublicTypingsForNgModules?: boolean;
  readonly annotateForClosureCompiler?: boolean;
  readonly onlyExplicitDeferDependencyImports?: boolean;
  readonly generateExtraImportsInLocalMode?: boolean;
  readonly _experimentalAllowEmitDeclarationOnly?: boolean;
  readonly supportTestBed?: boolean;
  readonly supportJitMode?: boolean;
  readonly externalRuntimeStyles?: boolean;
  readonly _enableHmr?: boolean;

  readonly enableI18nLegacyMessageIdFormat?: boolean;
  readonly i18nUseExternalIds?: boolean;
  readonly i18nNormalizeLineEndingsInICUs?: boolean;
  readonly i18nPreserveWhitespaceForLegacyExtraction?: boolean;
  /** These three are the defaults of `trellis extract-i18n`. */
  readonly i18nOutFormat?: string;
  readonly i18nOutFile?: string;
  readonly i18nOutLocale?: string;

  readonly typeCheckHostBindings?: boolean;
  readonly strictTemplates?: boolean;
  readonly fullTemplateTypeCheck?: boolean;
  readonly strictInputTypes?: boolean;
  readonly strictInputAccessModifiers?: boolean;
  readonly strictNullInputTypes?: boolean;
  readonly strictAttributeTypes?: boolean;
  readonly strictSafeNavigationTypes?: boolean;
  readonly strictDomLocalRefTypes?: boolean;
  readonly strictOutputEventTypes?: boolean;
  readonly strictDomEventTypes?: boolean;
  readonly strictUnclaimedEventNames?: boolean;
  readonly strictContextGenerics?: boolean;
  readonly strictLiteralTypes?: boolean;
  readonly strictUnknownElements?: boolean;
  readonly strictNgTemplateTypes?: boolean;
  readonly extendedDiagnostics?: {
    readonly defaultCategory?: DiagnosticLevel;
    readonly checks?: Readonly<Record<string, DiagnosticLevel>>;
  };

  /** Trellis only: report an unexported array in `imports` none of whose members is used. */
  readonly reportUnusedImportArrays?: boolean;
  /** Trellis only: let TypeScript lower every file, which is slower and keeps its formatting. */
  readonly lowerWithTypeScript?: boolean;
  /** Trellis only: start with `platformBrowser` where the source has `platformBrowserDynamic`. */
  readonly replaceDynamicBootstrap?: boolean;
  /** Trellis only: `<MatButton:a @Tooltip(...)>`. */
  readonly experimentalSelectorless?: boolean;
}

/** The TypeScript options that change what the Angular stages do. Paths are absolute. */
export interface LanguageOptions {
  /** `rootDirs`, else `rootDir`, else the working directory. */
  readonly rootDirs: readonly string[];
  /** Whether tsconfig names `rootDir` or `rootDirs`. */
  readonly hasExplicitRoots: boolean;
  /** Whether tsconfig names `rootDirs`. */
  readonly hasRootDirs: boolean;
  readonly experimentalDecorators: boolean;
  readonly emitDecoratorMetadata: boolean;
  readonly isolatedModules: boolean;
  readonly verbatimModuleSyntax: boolean;
  readonly strictNullChecks: boolean;
  /** Whether the tsconfig turns them on itself. ngc's lints go by that, whatever the default is. */
  readonly setsStrictNullChecks: boolean;
  readonly noUncheckedIndexedAccess: boolean;
  readonly declaration: boolean;
  readonly emitDeclarationOnly: boolean;
  /** Whether relative imports need a file extension (`node16` and `nodenext`). */
  readonly needsImportExtensions: boolean;
}

export interface Options {
  readonly angular: AngularOptions;
  readonly language: LanguageOptions;
  /** The installed Angular, whose own compiler a build must equal. */
  readonly release: Release;
  /** With `flatModuleOutFile`, the file that must export all that the library exposes. */
  readonly entryPoint?: string | null;
}
