import type {TermFilter} from '../compiler/7-programs/verify/compare.ts';

/** Of `ɵɵNgModuleDeclaration<Module, Declarations, Imports, Exports>` and of the injector's type. */
const READ_ARGUMENTS: Readonly<Record<string, readonly number[]>> = {ɵmod: [0, 3], ɵinj: [0]};

/** Typings are equivalent when they agree on all that a compiler reads from them. */
export const asSeenByImporters: TermFilter = (subject, type) => {
  const member = subject.slice(subject.lastIndexOf('.') + 1);
  if (!Object.hasOwn(READ_ARGUMENTS, member) || type.children.length !== 2) return type;
  const [name, list] = type.children;
  const children = list.children.filter((_, index) => READ_ARGUMENTS[member].includes(index));
  return {...type, children: [name, {...list, children}]};
};
