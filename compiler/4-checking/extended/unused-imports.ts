/** Standalone directives and pipes in `imports` that the template never uses. */
import type {Node} from 'oxc-parser';
import {EXTENDED} from '../../1-foundations/diagnostics/catalogue/extended.ts';
import {diagnose, type Diagnostic} from '../../1-foundations/diagnostics/diagnostic.ts';
import {unwrap} from '../../3-analysis/resolve/nodes.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import {
  isClassReference,
  locationOf,
  type Site,
  type Value,
} from '../../3-analysis/resolve/values.ts';
import type {ClassReference} from '../../3-analysis/scope/summary.ts';
import type {HostSubject} from '../code/host.ts';
import {classOf} from '../matches.ts';
import type {CheckedTemplate} from '../checked-template.ts';

export function unusedImports(
  subject: CheckedTemplate,
  host: HostSubject | null,
  resolver: Resolver,
): Diagnostic[] {
  const {imports: site, standalone} = subject.checkable;
  const severity = subject.options.severityOf('unusedStandaloneImports');
  const outline = severity && site && standalone && subject.scopes.outlineOf(subject.component);
  if (!outline || outline.kind !== 'directive') return [];
  // An expression that did not parse may hold the only use.
  const {diagnostics, nodes} = subject.template;
  if (diagnostics.length > 0 && nodes.length > 0) return [];

  const isUnused = unusedTest(subject, host);
  const component = subject.component.name;
  const {references} = outline.imports;
  const unused = references.filter(isUnused).flatMap((reference) => {
    const mention = ownMention(reference, site, resolver);
    return mention ? [{mention, name: reference.declaration.name}] : [];
  });

  const arrays = (subject.options.importArrays ? privateArraysIn(site, resolver) : [])
    .filter(({members}) => members.every((member) => isClassReference(member) && isUnused(member)))
    .map(({name, node}) =>
      diagnose({...EXTENDED.unusedImportArray, severity}, site.file.locate(node), {
        component,
        name,
      }),
    );
  if (unused.length === 0) return arrays;
  const field = resolver
    .ancestorsOf(site.file, site.node)
    .findLast(({type}) => type === 'Property');
  if (unused.length === references.length && field?.type === 'Property' && !field.shorthand) {
    const location = site.file.locate(field.key);
    return [diagnose({...EXTENDED.allImportsUnused, severity}, location, {component}), ...arrays];
  }
  const singles = unused.map(({mention, name}) =>
    diagnose({...EXTENDED.unusedImport, severity}, locationOf(mention), {component, name}),
  );
  return [...singles, ...arrays];
}

/** An NgModule is never unused: it may be there for its providers. */
function unusedTest(
  subject: CheckedTemplate,
  host: HostSubject | null,
): (reference: ClassReference) => boolean {
  const {bound, scopes} = subject;
  const used = new Set(subject.usedClasses());
  return ({declaration}) => {
    const summary = !used.has(declaration) && scopes.summaryOf(declaration);
    if (!summary || summary.kind === 'ngModule' || !summary.standalone) return false;
    if (summary.kind === 'pipe')
      return summary.name !== null && !bound.used.pipes.has(summary.name);
    // Checking host bindings counts as a use of the host directives.
    return !host?.directives().some((each) => classOf(each) === declaration);
  };
}

/** Where the component's file names the class; null when other components may share that list. */
function ownMention(
  {mentions, declaration}: ClassReference,
  imports: Site,
  resolver: Resolver,
): Site | null {
  const here = mentions.filter(
    ({file, node}) => file === imports.file && node.type === 'Identifier',
  );
  const direct = here.find(
    ({node}) => imports.node.start <= node.start && node.end <= imports.node.end,
  );
  if (direct || here.length === 0 || declaration.path === imports.file.path) return direct ?? null;
  const around = resolver.ancestorsOf(imports.file, here[0].node);
  const statement = around.findLastIndex(({type}) => type === 'VariableDeclaration');
  return statement > 0 && around[statement - 1].type !== 'ExportNamedDeclaration' ? here[0] : null;
}

/** The arrays that `imports` names or spreads, and that no other file can see. */
function privateArraysIn(
  {file, node: root}: Site,
  resolver: Resolver,
): {node: Node; name: string; members: Value[]}[] {
  const named = (node: Node | null): Node[] => {
    if (node?.type === 'ArrayExpression') return node.elements.flatMap(named);
    if (node?.type === 'SpreadElement') return named(unwrap(node.argument));
    if (node?.type === 'TSAsExpression' || node?.type === 'ParenthesizedExpression')
      return named(node.expression);
    return node?.type === 'Identifier' ? [node] : [];
  };
  return named(root).flatMap((node) => {
    const declaration = resolver.declarationOf(file, node);
    const isPrivate =
      declaration?.kind === 'variable' &&
      declaration.path === file.path &&
      !resolver.isExported(declaration);
    if (!isPrivate) return [];
    const value = resolver.evaluate(file, node);
    const members = isArray(value) ? flattened(value) : [];
    return members.length > 0 ? [{node, name: declaration.name, members}] : [];
  });
}

function isArray(value: Value): value is Extract<Value, {kind: 'array'}> {
  return typeof value === 'object' && value?.kind === 'array';
}

function flattened(value: Value): Value[] {
  return isArray(value) ? value.elements.flatMap(flattened) : [value];
}
