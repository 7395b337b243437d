/** Turns `angularCompilerOptions` as written into typed options. docs/options.md lists them. */
import {CONFIG} from '../diagnostics/catalogue/config.ts';
import {diagnose, type Diagnostic} from '../diagnostics/diagnostic.ts';
import type {Release} from '../releases/release.ts';
import type {AngularOptions} from './options.ts';

interface Shape {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

const BOOLEAN: Shape = {expected: 'true or false', accepts: (value) => typeof value === 'boolean'};
const STRING: Shape = {expected: 'a string', accepts: (value) => typeof value === 'string'};
const OBJECT: Shape = {expected: 'an object', accepts: (value) => typeof value === 'object'};
const MODE: Shape = {
  expected: "'full', 'partial' or 'experimental-local'",
  accepts: (value) => value === 'full' || value === 'partial' || value === 'experimental-local',
};

export const HONOURED: Readonly<Record<keyof AngularOptions, Shape>> = {
  compilationMode: MODE,
  flatModuleOutFile: STRING,
  flatModuleId: STRING,
  extendedDiagnostics: OBJECT,
  compileNonExportedClasses: BOOLEAN,
  forbidOrphanComponents: BOOLEAN,
  preserveWhitespaces: BOOLEAN,
  legacyOptionalChaining: BOOLEAN,
  enableTemplateSourceLocations: BOOLEAN,
  strictInjectionParameters: BOOLEAN,
  strictStandalone: BOOLEAN,
  generateDeepReexports: BOOLEAN,
  onlyPublishPublicTypingsForNgModules: BOOLEAN,
  annotateForClosureCompiler: BOOLEAN,
  onlyExplicitDeferDependencyImports: BOOLEAN,
  generateExtraImportsInLocalMode: BOOLEAN,
  _experimentalAllowEmitDeclarationOnly: BOOLEAN,
  supportTestBed: BOOLEAN,
  supportJitMode: BOOLEAN,
  externalRuntimeStyles: BOOLEAN,
  _enableHmr: BOOLEAN,
  enableI18nLegacyMessageIdFormat: BOOLEAN,
  i18nUseExternalIds: BOOLEAN,
  i18nPreserveWhitespaceForLegacyExtraction: BOOLEAN,
  i18nOutFormat: STRING,
  i18nOutFile: STRING,
  i18nOutLocale: STRING,
  i18nNormalizeLineEndingsInICUs: BOOLEAN,
  typeCheckHostBindings: BOOLEAN,
  strictTemplates: BOOLEAN,
  fullTemplateTypeCheck: BOOLEAN,
  strictInputTypes: BOOLEAN,
  strictInputAccessModifiers: BOOLEAN,
  strictNullInputTypes: BOOLEAN,
  strictAttributeTypes: BOOLEAN,
  strictSafeNavigationTypes: BOOLEAN,
  strictDomLocalRefTypes: BOOLEAN,
  strictOutputEventTypes: BOOLEAN,
  strictDomEventTypes: BOOLEAN,
  strictUnclaimedEventNames: BOOLEAN,
  strictContextGenerics: BOOLEAN,
  strictLiteralTypes: BOOLEAN,
  strictUnknownElements: BOOLEAN,
  strictNgTemplateTypes: BOOLEAN,
  reportUnusedImportArrays: BOOLEAN,
  lowerWithTypeScript: BOOLEAN,
  replaceDynamicBootstrap: BOOLEAN,
  experimentalSelectorless: BOOLEAN,
};

const USE_HOST = "Remove it, and give the API's host a `moduleNameOf`.";

/** Options that change what ngc does and that Trellis lacks, with what to do in their place. */
export const REFUSED: Readonly<Record<string, string>> = {
  tracePerformance: "Remove it, and profile with Node's --cpu-prof.",
  _checkTwoWayBoundEvents: 'Remove it. Angular 22 has dropped this check.',
  _enableSelectorless: "Write 'experimentalSelectorless' in its place.",
  _isAngularCoreCompilation: 'Compile @angular/core with ngc.',
  _useHostForImportGeneration: USE_HOST,
  _useHostForImportAndAliasGeneration: USE_HOST,
  _experimentalEmitIntermediateTs: 'Remove it. Trellis writes JavaScript.',
};

/** Whether a release reads an option that not all do. */
const IS_READ: Readonly<Record<string, (has: Release['has']) => boolean>> = {
  enableTemplateSourceLocations: (has) => has.sourceLocationsOption,
  fullTemplateTypeCheck: (has) => !has.strictTemplatesByDefault,
  legacyOptionalChaining: (has) => has.nativeOptionalChaining,
  strictNgTemplateTypes: (has) => has.strictSchemaOptions,
  strictUnclaimedEventNames: (has) => has.strictEventNamesOption,
  strictUnknownElements: (has) => has.strictSchemaOptions,
  _checkTwoWayBoundEvents: (has) => !has.strictTemplatesByDefault,
  _enableSelectorless: (has) => !has.noSelectorlessOption,
};

/** Like ngc, passes over names that it does not know: many tsconfigs keep View Engine's options. */
export function validateAngularOptions(
  all: Readonly<Record<string, unknown>>,
  {has}: Release,
): {
  options: AngularOptions;
  diagnostics: Diagnostic[];
} {
  const written = Object.fromEntries(
    Object.entries(all).filter(([name]) => !Object.hasOwn(IS_READ, name) || IS_READ[name](has)),
  );
  const diagnostics: Diagnostic[] = [];
  const accepted: [string, unknown][] = [];
  for (const [name, {expected, accepts}] of Object.entries(HONOURED)) {
    const value = written[name];
    if (value === undefined || value === null) continue;
    if (accepts(value)) accepted.push([name, value]);
    else diagnostics.push(diagnose(CONFIG.wrongType, null, {name, expected}));
  }
  for (const [name, instead] of Object.entries(REFUSED)) {
    if (written[name]) diagnostics.push(diagnose(CONFIG.refused, null, {name, instead}));
  }
  return {options: Object.fromEntries(accepted), diagnostics};
}
