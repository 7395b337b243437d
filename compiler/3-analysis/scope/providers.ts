import {type ClassDeclaration} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Outlines} from './outlines.ts';

/** Whether importing a class can bring providers with it. Typings do not say, so there it can. */
export function mayHaveProviders({outlineOf}: Outlines, root: ClassDeclaration): boolean {
  const reached = new Set([root]);
  for (const declaration of reached) {
    const outline = outlineOf(declaration);
    if (!outline || outline.kind === 'pipe') continue;
    if (outline.kind === 'directive' && !(outline.isComponent && outline.standalone)) continue;
    if (outline.kind === 'ngModule' ? outline.hasProviders : isDeclarationPath(declaration.path)) {
      return true;
    }
    for (const imported of outline.imports.references) reached.add(imported.declaration);
  }
  return false;
}
