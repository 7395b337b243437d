/** What the types in other files can learn from one file, private members included. */
import type {Node} from 'oxc-parser';
import {digestOf, digestOfFile} from '../../1-foundations/text/digest.ts';
import {isDeclarationPath} from '../../1-foundations/text/paths.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {walk} from '../../3-analysis/classes/syntax/nodes.ts';
import {EXPORT_ASSIGNMENT, type Import} from '../../3-analysis/resolve/bindings.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import {keyName, nodesAt, startOf} from '../../3-analysis/resolve/nodes.ts';
import {specifiersIn} from '../../3-analysis/resolve/specifiers.ts';
import {idleParts} from './idle.ts';
import {modulesNamedIn} from './imports.ts';

/** As the name of an export, it stands for all of the module's. */
export const ALL_NAMES = '*';

/** What a file takes from a module: the module's specifier, or its path, and the exports' names. */
export type ModuleUses = ReadonlyMap<string, readonly string[]>;

/** An `export … from`, for one name or for all. */
export interface PassedExport {
  readonly exported: string;
  readonly uses: ModuleUses;
  readonly text: string;
}

export interface TypeSurface {
  /** Of its declarations without their idle parts, and of the imports that they name. */
  readonly digest: string;
  /** What those declarations take from other modules. */
  readonly shown: ModuleUses;
  /** What any of its code does. Null if its types may come from any file. */
  readonly used: ModuleUses | null;
  /** The names that it exports from its own scope. Null if any name may stand for anything in it. */
  readonly own: readonly string[] | null;
  readonly passed: readonly PassedExport[];
  /** Of the statements by which it passes on names, under which TypeScript may print a type. */
  readonly reexports: string;
  /** Whether it may add to the types of files that do not import it. */
  readonly isGlobal: boolean;
}

export interface FileSurface extends TypeSurface {
  /** Of its text without the idle parts, which is all that its typings are written from. */
  readonly outline: string;
  /** Of all that makes TypeScript look for other files. */
  readonly lookups: string;
  /** Whether it may name other files in `/// <reference>`. */
  readonly hasReferences: boolean;
}

/** For a file of which nothing is known but a digest of its text. */
export function opaqueSurface(digest: string, isCode: boolean): FileSurface {
  const none: ModuleUses = new Map();
  const texts = {
    digest,
    outline: digest,
    lookups: isCode ? digest : '',
    reexports: isCode ? digest : '',
  };
  return {
    ...texts,
    shown: none,
    used: isCode ? null : none,
    own: null,
    passed: [],
    isGlobal: isCode,
    hasReferences: isCode,
  };
}

export function surfaceOf(facts: FileFacts): FileSurface {
  const {file, program, errors, topLevel} = facts;
  // JavaScript has types in comments and assignments, and JSX imports its runtime unasked.
  if (errors.length > 0 || !/\.[cm]?ts$/.test(file.path))
    return opaqueSurface(digestOfFile(file), true);
  const isTypings = isDeclarationPath(file.path);
  const idle = isTypings ? [] : idleParts(facts);
  const outline = digestOf(without(file.text, idle));
  const isGlobal = declaresGlobals(facts);
  const hasReferences = headerOf(facts).includes('///');
  const general = {
    outline,
    isGlobal,
    hasReferences,
    reexports: reexportsOf(facts),
    lookups: lookupsOf(facts),
  };
  if (
    isTypings ||
    isGlobal ||
    topLevel.aliases.size > 0 ||
    topLevel.exports.has(EXPORT_ASSIGNMENT)
  ) {
    const used = usesOf(modulesNamedIn(program, file.text).map((module) => ({module, name: null})));
    return {...general, digest: outline, shown: used, used, own: null, passed: []};
  }
  return {...general, ...linksOf(facts, idle)};
}

/** Whether it adds to the types of files that do not import it. */
export const declaresGlobals = ({isModule, program}: FileFacts): boolean =>
  !isModule || program.body.some(augments);

type Use = Pick<Import, 'module' | 'name'>;

function linksOf(
  facts: FileFacts,
  idle: readonly Node[],
): Pick<TypeSurface, 'digest' | 'shown' | 'used' | 'own' | 'passed'> {
  const {
    file: {text},
    program,
    imports,
    topLevel,
  } = facts;
  const links = program.body.filter((node) => 'source' in node && node.source);
  const hidden = new Set([...links, ...idle]);
  const named = new Set<Import>();
  walk(program, (node) => {
    const imported = node.type === 'Identifier' && imports.get(node.name);
    if (imported) named.add(imported);
    return !hidden.has(node);
  });
  const isIn = (spans: readonly Span[], {start}: Span): boolean =>
    spans.some((span) => span.start <= start && start < span.end);
  const nested = specifiersIn(program, text).filter((each) => !isIn(links, each));
  const wholly = ({value}: {value: string}): Use => ({module: value, name: null});
  const passed = links.flatMap((node) => passedBy(node, text));
  const bare = links.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.specifiers.length === 0 ? wholly(node.source) : [],
  );
  const body = program.body.filter((node) => !hidden.has(node));
  const code = body.map((node) => {
    const span = {start: startOf(node), end: node.end};
    return without(
      text,
      idle.filter((part) => isIn([span], part)),
      span,
    );
  });
  return {
    digest: digestOf(JSON.stringify([code, [...named].map((each) => describe(each, text))])),
    shown: usesOf([...named, ...nested.filter((each) => !isIn(idle, each)).map(wholly)]),
    used: usesOf([...imports.values(), ...bare, ...nested.map(wholly), ...passed]),
    own: [...topLevel.exports].flatMap(([name, {module}]) => (module === null ? name : [])),
    passed: passed.map(({exported, text, ...use}) => ({exported, text, uses: usesOf([use])})),
  };
}

/** Its statement, without the other names in it. */
function describe({statement, specifier}: Import, text: string): string {
  const before = text.slice(statement.start, statement.specifiers[0].start);
  const after = text.slice(statement.source.start, statement.end);
  return `${before.trim()} ${specifier.type} ${text.slice(specifier.start, specifier.end)} ${after}`;
}

function passedBy(node: Node, text: string): (Use & Omit<PassedExport, 'uses'>)[] {
  if (node.type === 'ExportAllDeclaration') {
    const exported = (node.exported && keyName(node.exported)) ?? ALL_NAMES;
    return [
      {exported, module: node.source.value, name: null, text: text.slice(node.start, node.end)},
    ];
  }
  if (node.type !== 'ExportNamedDeclaration' || !node.source) return [];
  const {exportKind, source} = node;
  return node.specifiers.map(({exported, local, start, end}) => ({
    exported: keyName(exported) ?? '',
    module: source.value,
    name: keyName(local),
    text: `${exportKind} ${text.slice(start, end)} ${text.slice(source.start, node.end)}`,
  }));
}

function usesOf(uses: readonly Use[]): ModuleUses {
  const byModule = new Map<string, string[]>();
  for (const {module, name} of uses) {
    const names = byModule.get(module) ?? [];
    names.push(name ?? ALL_NAMES);
    byModule.set(module, names);
  }
  return byModule;
}

function without(
  text: string,
  parts: readonly Span[],
  within: Span = {start: 0, end: text.length},
): string {
  const kept: string[] = [];
  let from = within.start;
  for (const {start, end} of parts) {
    kept.push(text.slice(from, start));
    from = end;
  }
  return [...kept, text.slice(from, within.end)].join('\0');
}

function reexportsOf({file: {text}, program, topLevel}: FileFacts): string {
  const reexports = program.body.filter(passesOnNames);
  const listsLocals = reexports.some((node) => !('source' in node && node.source));
  // What a file exports by a list may be an import, or a variable that stands for one.
  const imports = listsLocals ? program.body.filter(({type}) => IMPORTS.has(type)) : [];
  // Its own exports hide those that `export *` would pass on.
  const hiding = topLevel.starExports.length > 0 ? topLevel.exports.keys() : [];
  const statements = [...imports, ...reexports].map(({start, end}) => text.slice(start, end));
  return [...statements, ...hiding].join('\n');
}

/** `/// <reference>` counts only before the first statement. */
function headerOf({file: {text}, program}: FileFacts): string {
  const first = program.body.at(0);
  return text.slice(0, first && startOf(first));
}

function lookupsOf(facts: FileFacts): string {
  const {
    file: {text},
    program,
    isModule,
  } = facts;
  const textOf = ({start, end}: Node): string => text.slice(start, end);
  const imports = specifiersIn(program, text).map(({value, start}) => {
    const owner = nodesAt(program, start).findLast(
      (node) => node.start < start && node.type !== 'TSLiteralType',
    );
    // An attribute can choose between the conditions of `import` and `require`.
    const attributes = (owner && 'attributes' in owner && owner.attributes) || [];
    const options = owner && 'options' in owner ? owner.options : null;
    return [value, owner?.type, attributes.map(textOf), options && textOf(options)];
  });
  const modules = program.body.filter(augments).map(textOf);
  return digestOf(JSON.stringify([headerOf(facts), isModule, imports, modules]));
}

const IMPORTS: ReadonlySet<Node['type']> = new Set([
  'ImportDeclaration',
  'TSImportEqualsDeclaration',
]);

function passesOnNames(node: Node): boolean {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return !node.declaration || node.declaration.type === 'TSImportEqualsDeclaration';
    case 'ExportDefaultDeclaration':
      return ['Identifier', 'MemberExpression'].includes(node.declaration.type);
    default:
      return node.type === 'ExportAllDeclaration' || node.type === 'TSExportAssignment';
  }
}

function augments(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return augments(node.declaration);
  if (node.type === 'TSModuleDeclaration') return node.global || node.id.type === 'Literal';
  return node.type === 'TSNamespaceExportDeclaration';
}
