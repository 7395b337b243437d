/** `generateDeepReexports`: whoever can import an NgModule's file can import all that it exports. */
import {SCOPE} from '../../1-foundations/diagnostics/catalogue/scope.ts';
import {
  diagnose,
  DiagnosticError,
  type Diagnostic,
} from '../../1-foundations/diagnostics/diagnostic.ts';
import {nameLocation} from '../resolve/mentions.ts';
import type {Resolver} from '../resolve/resolver.ts';
import type {ClassDeclaration} from '../resolve/values.ts';
import type {ExportScope} from './modules.ts';

/** `export {name as alias} from 'module'` */
export interface Reexport {
  readonly module: string;
  readonly name: string;
  readonly alias: string;
}

export interface Reexports {
  readonly reexports: readonly Reexport[];
  readonly diagnostics: readonly Diagnostic[];
}

export const NO_REEXPORTS: Reexports = {reexports: [], diagnostics: []};

export function privateAliases(
  resolver: Resolver,
  ngModule: ClassDeclaration,
  {exported, poisoned}: ExportScope,
): Reexports {
  const origin = nameLocation(ngModule);
  const byName = new Map<string, ClassDeclaration>();
  const reexports: Reexport[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const {reference} of exported) {
    const {declaration, owner} = reference;
    if (owner || declaration.path === ngModule.path) continue;
    if (resolver.exportedName(declaration, ngModule.path) !== null) continue;
    const {name} = declaration;
    const namesake = byName.get(name);
    if (namesake) {
      const notes = [namesake, declaration].map((each) => ({
        message: 'This is one of them.',
        location: nameLocation(each),
      }));
      const values = {name, module: ngModule.name};
      diagnostics.push(diagnose(SCOPE.reexportCollision, origin, values, notes));
      continue;
    }
    byName.set(name, declaration);
    try {
      const {expression} = resolver.refer(reference, ngModule.file, origin, 'type');
      if (expression.kind !== 'import' || expression.name === null) continue;
      const alias = `ɵngExportɵ${ngModule.name}ɵ${name}`;
      reexports.push({module: expression.module, name: expression.name, alias});
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      return {reexports: [], diagnostics: [error.diagnostic]};
    }
  }
  return {reexports: poisoned || diagnostics.length > 0 ? [] : reexports, diagnostics};
}
