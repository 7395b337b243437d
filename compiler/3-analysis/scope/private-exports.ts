/** A flat module has one entry point, so that must export all that its users' templates can reach. */
import {SCOPE} from '../../1-foundations/diagnostics/catalogue/scope.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {nameLocation} from '../resolve/mentions.ts';
import {isClass, type ClassDeclaration} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Outlines} from './outlines.ts';
import type {ClassReference, Outline} from './summary.ts';

export function privateExportErrors(outlines: Outlines, entryPoint: string): Diagnostic[] {
  const exports = [...outlines.resolver.exportsOf(entryPoint).values()].filter(isClass);
  const reachedFrom = new Map<ClassDeclaration, ClassDeclaration | undefined>(
    exports.map((declaration) => [declaration, undefined]),
  );
  const errors: Diagnostic[] = [];
  for (const from of reachedFrom.keys()) {
    if (isDeclarationPath(from.path)) continue;
    for (const {declaration} of exposedBy(outlines.outlineOf(from))) {
      if (reachedFrom.has(declaration) || isDeclarationPath(declaration.path)) continue;
      reachedFrom.set(declaration, from);
      const names: string[] = [];
      for (let step = reachedFrom.get(declaration); step; step = reachedFrom.get(step)) {
        names.push(step.name);
      }
      const values = {name: declaration.name, way: `through ${names.reverse().join(', then ')}`};
      errors.push(diagnose(SCOPE.privateExport, nameLocation(declaration), values));
    }
  }
  return errors;
}

function exposedBy(outline: Outline | null): readonly ClassReference[] {
  if (outline?.kind === 'ngModule') return outline.exports.references;
  return outline?.kind === 'directive' ? outline.hostDirectives.map((use) => use.reference) : [];
}
