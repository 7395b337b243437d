/** Whether an injector will be able to construct a class, which other classes decide. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {constructorOf, membersOf} from '../../resolve/members.ts';
import {nameLocation, originOf} from '../../resolve/mentions.ts';
import {isClassReference, type ClassDeclaration, type Value} from '../../resolve/values.ts';
import {isDeclarationPath} from '../../../1-foundations/text/paths.ts';
import type {AnalysisContext} from '../context.ts';
import {elementsIn, fieldsIn} from '../decorator-reader.ts';
import type {Role} from '../roles.ts';

/**
 * What calling a class's constructor takes. `inherited`: it has none of its own. `injected` and
 * `invalid`: it has a factory, which works or throws. Without a factory it is `plain` when it takes
 * nothing, and `undecorated` otherwise.
 */
type Construction = 'inherited' | 'injected' | 'invalid' | 'plain' | 'undecorated';

export class InjectionChecks {
  readonly #context: AnalysisContext;
  readonly #constructionOf: (declaration: ClassDeclaration) => Construction;

  constructor(
    context: AnalysisContext,
    rolesOf: (declaration: ClassDeclaration) => readonly Role[],
  ) {
    this.#context = context;
    this.#constructionOf = context.program.queries.derived((declaration: ClassDeclaration) =>
      constructionOf(declaration, isDeclarationPath(declaration.path) ? [] : rolesOf(declaration)),
    );
  }

  /** For each class in a list of providers that takes parameters which nothing describes. */
  providers({file}: ClassDeclaration, list: Node | undefined): Diagnostic[] {
    if (!list) return [];
    const check = (provider: Value): Diagnostic[] => {
      const nested = elementsIn(provider);
      if (nested) return nested.flatMap(check);
      const fields = fieldsIn(provider);
      const provided = fields && !fields.has('deps') ? fields.get('useClass') : provider;
      if (!isClassReference(provided)) return [];
      const {declaration} = provided;
      const {name, path} = declaration;
      if (isDeclarationPath(path) || this.#constructionOf(declaration) !== 'undecorated') return [];
      const note = {message: 'It is declared here.', location: nameLocation(declaration)};
      const origin = originOf(provided, {file, node: list});
      return [diagnose(CLASSES.undecoratedProvider, origin, {name}, [note])];
    };
    return elementsIn(this.#context.resolver.evaluate(file, list))?.flatMap(check) ?? [];
  }

  /** `decorator` is the one that the base class should have had. */
  inheritedConstructor(declaration: ClassDeclaration, decorator: string): Diagnostic[] {
    if (constructorOf(declaration)) return [];
    for (const base of this.#basesOf(declaration)) {
      const construction = this.#constructionOf(base);
      if (construction === 'inherited') continue;
      const values = {name: declaration.name, base: base.name, decorator};
      const location = nameLocation(declaration);
      if (construction === 'undecorated') {
        return [diagnose(CLASSES.inheritsUndecoratedConstructor, location, values)];
      }
      const strict = this.#context.options.strictInjectionParameters && !declaration.node.abstract;
      return construction === 'invalid' && strict
        ? [diagnose(CLASSES.inheritsInvalidConstructor, location, values)]
        : [];
    }
    return [];
  }

  serviceConstructor(declaration: ClassDeclaration): Diagnostic[] {
    let constructor = constructorOf(declaration);
    for (const base of constructor || this.#context.isolated ? [] : this.#basesOf(declaration)) {
      if ((constructor = constructorOf(base))) break;
    }
    const {name} = declaration;
    return constructor?.params.length
      ? [diagnose(CLASSES.serviceConstructor, nameLocation(declaration), {name})]
      : [];
  }

  /** Nearest first, as far as they can be followed. */
  *#basesOf(declaration: ClassDeclaration): Generator<ClassDeclaration> {
    const seen = new Set([declaration]);
    for (const current of seen) {
      const base = this.#context.resolver.baseClassOf(current);
      if (base === null || base === 'dynamic') return;
      seen.add(base.declaration);
      yield base.declaration;
    }
  }
}

function constructionOf(declaration: ClassDeclaration, roles: readonly Role[]): Construction {
  const dependencies = roles.findLast(({kind}) => kind !== 'service')?.factory.dependencies;
  if (dependencies) return typeof dependencies === 'string' ? dependencies : 'injected';
  const constructor = constructorOf(declaration);
  if (!constructor) return 'inherited';
  const isCompiled = membersOf(declaration.node).some(
    (member) => member.static && (member.name === 'ɵfac' || member.name === 'ɵprov'),
  );
  if (isCompiled) return 'injected';
  return constructor.params.length > 0 ? 'undecorated' : 'plain';
}
