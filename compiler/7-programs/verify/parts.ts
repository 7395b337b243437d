/** A whole `.js` or `.d.ts` file as one list of terms: what it loads, what it runs, what it exports. */
import {parseSync} from 'oxc-parser';
import type {Node, Program} from 'oxc-parser';
import {keyName} from '../../3-analysis/resolve/nodes.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {Annotations} from './annotations.ts';
import {childrenOf, declaredNames, type WrittenNames} from './declarations.ts';
import {termAt, Terms, type Term, type TermFilter} from './terms.ts';
import {constantOf, requireOf, TopLevel} from './top-level.ts';

export const isTypings = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

const part = (span: Span, subject: string, children: readonly Term[] = []): Term => ({
  ...termAt(span, subject, children),
  subject,
});

const bySubject = (parts: Term[]): Term[] =>
  parts.sort((a, b) => (a.label < b.label ? -1 : Number(a.label > b.label)));

export function partsOf(
  path: string,
  text: string,
  written: WrittenNames,
  filter: TermFilter,
): Term[] {
  const {program, comments, errors} = parseSync(path, text, {
    preserveParens: false,
    showSemanticErrors: true,
  });
  const topLevel = new TopLevel(program, written.topLevel);
  const annotations = new Annotations(text, comments);
  const terms = new Terms({topLevel, annotations, written: written.anywhere, filter});

  const statements = statementsOf(program, topLevel, terms, annotations);
  const exports = program.body.flatMap((statement) => exportsOf(statement, terms));
  // The terms above show what a used import names. One that is not used must still exist.
  const unused = [...topLevel.imports].flatMap(([local, {module, name, node}]) =>
    name === null || terms.usedImports.has(local)
      ? []
      : {...part(node, `unused import of ${name} from '${module}'`), isDispensable: true},
  );
  const references = annotations.references(program.body[0]?.start ?? text.length);
  return [
    ...errors.map(({message, labels}) => part(labels[0] ?? program, `syntax error (${message})`)),
    ...(program.hashbang ? [part(program.hashbang, `#!${program.hashbang.value}`)] : []),
    ...bySubject(references.map((comment) => part(comment, `//${comment.value.trimEnd()}`))),
    ...moduleKindOf(program, isTypings(path)),
    ...(isTypings(path) ? bareImportsOf(program, terms) : importsOf(program, terms)),
    ...(isTypings(path) ? [] : bySubject(unused)),
    ...statements,
    ...bySubject(exports),
  ];
}

/** A module is strict and has its own scope. In typings, `export {}` also hides what lacks `export`. */
function moduleKindOf({body}: Program, isTyping: boolean): Term[] {
  const first = body.find(({type}) => /^(Import|Export|TSExportAssignment)/.test(type));
  if (!first) return [];
  const list = body.find(
    (each) =>
      each.type === 'ExportAllDeclaration' ||
      each.type === 'TSExportAssignment' ||
      (each.type === 'ExportNamedDeclaration' && !each.declaration) ||
      (each.type === 'ExportDefaultDeclaration' && declaredNames(each).length === 0),
  );
  const hides =
    isTyping &&
    body.some((each) => !each.type.startsWith('Export') && declaredNames(each).length > 0);
  return [
    part(first, 'being a module'),
    ...(list && hides ? [part(list, 'hiding what is not exported')] : []),
  ];
}

function requestOf(statement: Node, terms: Terms): Term[] {
  if (!('attributes' in statement) || !('source' in statement) || !statement.source) return [];
  const phase = 'phase' in statement && statement.phase ? `${statement.phase} ` : '';
  const attributes = statement.attributes.map((attribute) => terms.of(attribute));
  return [part(statement, `${phase}import of '${statement.source.value}'`, attributes)];
}

/** Modules run in the order in which they are first named. Loading tslib has no effect. */
function importsOf({body}: Program, terms: Terms): Term[] {
  const seen = new Set([`import of 'tslib'`]);
  return body
    .flatMap((statement) => requestOf(statement, terms))
    .filter(({label, children}) => children.length > 0 || (!seen.has(label) && seen.add(label)));
}

/** Typings run nothing. The modules whose names they use show in the terms that use them. */
function bareImportsOf({body}: Program, terms: Terms): Term[] {
  const bare = body.filter(
    (each) => each.type === 'ImportDeclaration' && each.specifiers.length === 0,
  );
  return bySubject(bare.flatMap((statement) => requestOf(statement, terms)));
}

function statementsOf(
  {body}: Program,
  topLevel: TopLevel,
  terms: Terms,
  annotations: Annotations,
): Term[] {
  const required = new Set<string>();
  return body.flatMap((statement): Term[] => {
    if (topLevel.inert.has(statement)) return [];
    const [name, value] = constantOf(statement) ?? [];
    const module = value && requireOf(value)?.module;
    if (name && module !== undefined && topLevel.imports.has(name)) {
      return required.has(module) || !required.add(module)
        ? []
        : [part(statement, `import of '${module}'`)];
    }
    const inner = declarationOf(statement);
    if (!inner) return [];
    const marks = inner === statement ? [] : annotations.of(statement);
    return terms
      .statements(inner)
      .map((term) =>
        part(term, subjectOf(inner), [...marks.map((mark) => termAt(statement, mark)), term]),
      );
  });
}

/** What is left to run of a statement once its imports and exports are taken out. */
function declarationOf(statement: Node): Node | null {
  switch (statement.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return null;
    case 'ExportNamedDeclaration':
      return statement.declaration;
    case 'ExportDefaultDeclaration':
      return declaredNames(statement).length > 0 ? statement.declaration : statement;
    default:
      return statement;
  }
}

function exportsOf(statement: Node, terms: Terms): Term[] {
  const local = (name: string): Term => terms.variable(statement, name);
  const typeOnly = (node: Node): Term[] =>
    'exportKind' in node && node.exportKind === 'type' ? [termAt(node, 'type only')] : [];
  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return declaredNames(statement).map((name) =>
        part(statement, 'export of default', [local(name)]),
      );
    case 'ExportAllDeclaration': {
      const {exported, source} = statement;
      const whole = terms.imported(statement, source.value, null);
      const subject = exported
        ? `export of ${keyName(exported)}`
        : `export of * from '${source.value}'`;
      return [part(statement, subject, [whole, ...typeOnly(statement)])];
    }
    case 'ExportNamedDeclaration':
      return [
        ...declaredNames(statement).map((name) =>
          part(statement, `export of ${name}`, [local(name)]),
        ),
        ...statement.specifiers.map((specifier) => {
          const name = keyName(specifier.local) ?? '';
          const {source} = statement;
          return part(statement, `export of ${keyName(specifier.exported)}`, [
            source ? terms.imported(specifier, source.value, name) : local(name),
            ...[...typeOnly(statement), ...typeOnly(specifier)].slice(0, 1),
          ]);
        }),
      ];
    default:
      return [];
  }
}

/** What a reader would call a statement: its name, or what it assigns or calls first. */
function subjectOf(statement: Node): string {
  const names = declaredNames(statement);
  if (names.length > 0) return names.length > 1 ? 'variables' : names[0];
  const pending = [statement];
  for (let node; (node = pending.shift());) {
    if (node.type === 'AssignmentExpression' && dotted(node.left)) return dotted(node.left);
    const callee = node.type === 'CallExpression' ? dotted(node.callee).split('.').at(-1) : '';
    if (callee) return `call of ${callee}`;
    for (const child of childrenOf(node)) if (child) pending.push(child);
  }
  return 'a statement';
}

function dotted(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return '';
  return [dotted(node.object), node.property.name].filter(Boolean).join('.');
}
