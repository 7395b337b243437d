import type {DiagnosticKind} from '../diagnostic.ts';

const VIEW_ENGINE =
  "'{name}' has no Angular definition in the typings of '{package}', which was built for View Engine.";
const UPDATE_PACKAGE =
  "Install a release of '{package}' that was built with Angular 12 or later in partial mode.";

/** What NgModules, components and host directives may list. */
export const SCOPE = {
  importNotStandalone: {
    code: 'NG2011',
    severity: 'error',
    message: "The {kind} '{name}' is not standalone, so it cannot be imported by itself.",
    remedy: 'Import an NgModule that exports it, or make it standalone.',
  },
  unknownImport: {
    code: 'NG2012',
    severity: 'error',
    message: "'{name}' is not a component, directive, pipe or NgModule.",
    remedy: 'Remove it from `imports`, or give it the decorator that it lacks.',
  },
  viewEngineImport: {
    code: 'NG2012',
    severity: 'error',
    message: VIEW_ENGINE,
    remedy: UPDATE_PACKAGE,
  },
  hostNotDirective: {
    code: 'NG2013',
    severity: 'error',
    message: "'{name}' is listed in `hostDirectives` but is not a directive.",
    remedy: 'Add `@Directive()` to it, or remove it from the list.',
  },
  hostNotStandalone: {
    code: 'NG2014',
    severity: 'error',
    message: "The host directive '{name}' is not standalone.",
    remedy: 'Remove `standalone: false` from it.',
  },
  hostIsComponent: {
    code: 'NG2015',
    severity: 'error',
    message: "'{name}' is a component, and only directives can be host directives.",
    remedy: 'Move the shared behaviour into a directive, and list that.',
  },
  hostBindingUnknown: {
    code: 'NG2017',
    severity: 'error',
    message: "The host directive '{name}' has no {role} called '{binding}'.{suggestion}",
    remedy: 'Use the name that templates bind to, which is the alias where there is one.',
  },
  hostAliasTaken: {
    code: 'NG2018',
    severity: 'error',
    message:
      "The {role} '{binding}' of '{name}' cannot be exposed as '{alias}', which is another of its {role}s.",
    remedy: 'Choose a name that the host directive does not use.',
  },
  hostInputHidden: {
    code: 'NG2019',
    severity: 'error',
    message: "The host directive '{name}' requires {inputs}, which its host does not expose.",
    remedy: 'Write the entry as `{directive: {name}, inputs: [{inputs}]}`.',
  },
  unknownDeferredImport: {
    code: 'NG2022',
    severity: 'error',
    message: "'{name}' is not a component, directive or pipe, so it cannot be deferred.",
    remedy: 'List only standalone components, directives and pipes in `deferredImports`.',
  },
  privateExport: {
    code: 'NG3001',
    severity: 'error',
    message: "Users of the library reach '{name}' ({way}), but its entry point does not export it.",
    remedy: 'Export it from the entry point, under a name that starts with ɵ if it is private.',
  },
  notDeclarable: {
    code: 'NG6001',
    severity: 'error',
    message: "'{module}' declares '{name}', which is not a component, directive or pipe.",
    remedy: 'Remove it from `declarations`, or give it the decorator that it lacks.',
  },
  moduleImportUnknown: {
    code: 'NG6002',
    severity: 'error',
    message: "'{name}' is neither an NgModule nor a standalone component, directive or pipe.",
    remedy: 'Remove it from `imports`, or give it the decorator that it lacks.',
  },
  moduleImportViewEngine: {
    code: 'NG6002',
    severity: 'error',
    message: VIEW_ENGINE,
    remedy: UPDATE_PACKAGE,
  },
  moduleImportBroken: {
    code: 'NG6002',
    severity: 'error',
    message: "The imported NgModule '{name}' has errors, so what it exports is not known.",
    remedy: "Correct '{name}' first.",
  },
  moduleImportCycle: {
    code: 'NG6002',
    severity: 'error',
    message: "'{name}' leads to '{module}', which imports '{name}' in turn.",
    remedy: 'Move what both need into a third NgModule.',
  },
  moduleExportUnknown: {
    code: 'NG6003',
    severity: 'error',
    message: "'{name}' is not a component, directive, pipe or NgModule.",
    remedy: 'Remove it from `exports`, or give it the decorator that it lacks.',
  },
  moduleExportViewEngine: {
    code: 'NG6003',
    severity: 'error',
    message: VIEW_ENGINE,
    remedy: UPDATE_PACKAGE,
  },
  moduleExportBroken: {
    code: 'NG6003',
    severity: 'error',
    message: "The exported NgModule '{name}' has errors, so what it exports is not known.",
    remedy: "Correct '{name}' first.",
  },
  moduleExportCycle: {
    code: 'NG6003',
    severity: 'error',
    message: "'{name}' leads to '{module}', which exports '{name}' in turn.",
    remedy: 'Move what both need into a third NgModule.',
  },
  exportOutOfScope: {
    code: 'NG6004',
    severity: 'error',
    message: "'{module}' exports '{name}', which it neither declares nor imports.",
    remedy: 'Declare it, import it if it is standalone, or import an NgModule that exports it.',
  },
  reexportCollision: {
    code: 'NG6006',
    severity: 'error',
    message:
      "'{module}' exports two classes called '{name}', and `generateDeepReexports` would give both one alias.",
    remedy: "Rename one, or export one from the NgModule's file yourself.",
  },
  declaredTwice: {
    code: 'NG6007',
    severity: 'error',
    message: "The {kind} '{name}' is declared by {count} NgModules.",
    remedy: 'Declare and export it in one, and import that one in the others.',
  },
  standaloneDeclared: {
    code: 'NG6008',
    severity: 'error',
    message: "The {kind} '{name}' is standalone, so no NgModule can declare it.",
    remedy: 'Move it to `imports`, or give it `standalone: false`.',
  },
  modulesTooDeep: {
    code: 'TR3002',
    severity: 'error',
    message: "'{name}' starts a chain of more than {limit} NgModules that list one another.",
    remedy: 'Import the NgModules side by side instead of one through another.',
  },
} as const satisfies Record<string, DiagnosticKind>;
