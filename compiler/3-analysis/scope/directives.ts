/** Directives as template checking sees them: with their bases, and beside their host directives. */
import {type ClassDeclaration} from '../resolve/values.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import {flatten, inheritedHostDirectives} from './inheritance.ts';
import type {Outlines} from './outlines.ts';
import type {CheckedDirective, ClassReference, HostDirectiveUse, OutputSummary} from './summary.ts';

export class Directives {
  readonly #flattened: (directive: ClassDeclaration) => CheckedDirective | null;
  readonly #hasHosts: (directive: ClassDeclaration) => boolean;
  readonly #usesOf: (reference: ClassReference) => readonly HostDirectiveUse[];

  constructor(outlines: Outlines) {
    this.#flattened = outlines.query((directive: ClassDeclaration) => flatten(outlines, directive));
    this.#usesOf = outlines.query((reference: ClassReference) =>
      inheritedHostDirectives(outlines, reference),
    );
    this.#hasHosts = outlines.query((directive: ClassDeclaration) => {
      const reference = this.#flattened(directive)?.reference;
      return reference !== undefined && this.#usesOf(reference).length > 0;
    });
  }

  /** Null for a class that is no directive or component. */
  checked(reference: ClassReference): CheckedDirective | null {
    const directive = this.#flattened(reference.declaration);
    // Check code imports a class of this compilation from its file, however it was reached.
    const isOwned = reference.owner !== null && isDeclarationPath(reference.declaration.path);
    return directive && isOwned ? {...directive, reference} : directive;
  }

  /** Each comes after its own host directives, which is the order in which they are created. */
  hostsOf(reference: ClassReference): CheckedDirective[] {
    const found: CheckedDirective[] = [];
    const trail = new Set<ClassDeclaration>();
    const visit = (host: ClassReference): void => {
      if (trail.has(host.declaration) || !this.#hasHosts(host.declaration)) return;
      trail.add(host.declaration);
      for (const use of this.#usesOf(host)) {
        const directive = this.checked(use.reference);
        if (!directive) continue;
        visit(directive.reference);
        found.push({
          ...directive,
          isHostDirective: true,
          inputs: exposed(directive.inputs, use.inputs),
          outputs: exposed(directive.outputs, use.outputs),
        });
      }
      trail.delete(host.declaration);
    };
    visit(this.checked(reference)?.reference ?? reference);
    return found;
  }
}

function exposed<Binding extends OutputSummary>(
  bindings: readonly Binding[],
  names: ReadonlyMap<string, string> | null,
): Binding[] {
  return [...(names ?? [])].flatMap(([name, alias]) =>
    bindings.filter((binding) => binding.alias === name).map((binding) => ({...binding, alias})),
  );
}
