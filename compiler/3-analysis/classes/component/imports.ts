/** The classes that a standalone component lists in `imports` and `deferredImports`. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {originOf} from '../../resolve/mentions.ts';
import {
  isClassReference,
  isDynamic,
  isReference,
  type Site,
  type Value,
} from '../../resolve/values.ts';
import {NO_CLASSES, type ClassReference, type DirectiveOutline} from '../../scope/summary.ts';
import {elementsIn, fieldsIn, type DecoratorReader} from '../decorator-reader.ts';
import {fieldsOf, NO_FIELDS, type LiteralFields} from '../syntax/nodes.ts';

export type ComponentImports = Pick<
  DirectiveOutline,
  'imports' | 'deferredImports' | 'deferredBlocks'
>;

export const NO_IMPORTS: ComponentImports = {
  imports: NO_CLASSES,
  deferredImports: NO_CLASSES,
  deferredBlocks: null,
};

export function readImports(reader: DecoratorReader, fields: LiteralFields): ComponentImports {
  const [eager, deferred] = [fields.get('imports'), fields.get('deferredImports')];
  const imports = eager
    ? {
        references: flatten(reader, eager, reader.evaluate(eager, 'modules')),
        site: reader.site(eager),
      }
    : NO_CLASSES;
  if (!deferred) return {...NO_IMPORTS, imports};
  if (!reader.context.release.has.namedDeferBlocks && deferred.type !== 'ObjectExpression') {
    const references = flatten(reader, deferred, reader.evaluate(deferred, 'modules'));
    return {...NO_IMPORTS, imports, deferredImports: {references, site: reader.site(deferred)}};
  }
  const deferredBlocks = readBlocks(reader, deferred);
  const all = [...(deferredBlocks?.values() ?? [])].flat();
  const references = all.filter(
    (one, index) => all.findIndex(({declaration}) => declaration === one.declaration) === index,
  );
  return {imports, deferredImports: {references, site: reader.site(deferred)}, deferredBlocks};
}

function readBlocks(reader: DecoratorReader, node: Node): Map<string, ClassReference[]> | null {
  const value = reader.evaluate(node, 'modules');
  const blocks = fieldsIn(value);
  if (!blocks) {
    const expected = 'an object with an array for each named `@defer` block';
    reader.diagnostics.push(reader.wrongValue(node, value, '`deferredImports`', expected));
    return null;
  }
  const written = node.type === 'ObjectExpression' ? fieldsOf(node) : NO_FIELDS;
  return new Map(
    [...blocks].map(([name, list]) => [name, flatten(reader, written.get(name) ?? node, list)]),
  );
}

/** Reports what is not a class, and goes on. */
function flatten(reader: DecoratorReader, node: Node, list: Value): ClassReference[] {
  const values = elementsIn(list);
  if (!values) {
    reader.diagnostics.push(reader.wrongValue(node, list, "A component's imports", 'an array'));
    return [];
  }
  const pairsUp = reader.context.release.has.importErrorsInList || !values.some(elementsIn);
  const elements = node.type === 'ArrayExpression' && pairsUp ? node.elements : null;
  return values.flatMap((value, index) => {
    const element = (elements?.length === values.length && elements[index]) || node;
    if (elementsIn(value)) return flatten(reader, element, value);
    if (isClassReference(value)) return value;
    reader.diagnostics.push(notAClass(reader, value, element, node));
    return [];
  });
}

function notAClass(reader: DecoratorReader, value: Value, element: Node, list: Node): Diagnostic {
  const insideList = ({file, node}: Site): Node | null =>
    file === reader.file && list.start <= node.start && node.end <= list.end ? node : null;
  const call = typeof value === 'object' && value?.kind === 'moduleWithProviders' && value.call;
  if (call || fieldsIn(value)?.has('ngModule')) {
    const at = (call && insideList(call)) || list;
    return diagnose(CLASSES.importWithProviders, reader.locate(at), {});
  }
  const at = (isDynamic(value) && insideList(value)) || element;
  const isFollowed = isDynamic(value) && !reader.context.release.has.importErrorsInList;
  const own = isFollowed ? value.file.locate(value.node) : reader.locate(at);
  const location = isReference(value) ? originOf(value, reader.site(list)) : own;
  const expected = 'a component, a directive, a pipe or an NgModule';
  return reader.wrongValue(at, value, 'Each import of a component', expected, location);
}
