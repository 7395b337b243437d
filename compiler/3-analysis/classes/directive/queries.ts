/** View and content queries: decorated, made by a signal function, or listed in `queries`. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type * as js from '../../../1-foundations/javascript/ast.ts';
import type {DirectiveFields, Query} from '../../metadata/model.ts';
import {isDynamic, isReference} from '../../resolve/values.ts';
import {failArgumentCount, requireLiteral} from '../arguments.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {
  bare,
  booleanOf,
  coreName,
  fieldsOf,
  forwardTarget,
  NO_FIELDS,
  stringOf,
  type LiteralFields,
} from '../syntax/nodes.ts';
import type {Decorator, ShapedMember} from '../syntax/shape.ts';
import type {SignalCall} from '../syntax/signals.ts';
import {refuseDecorator, requireAccess} from './bindings.ts';

const KINDS = ['ViewChild', 'ViewChildren', 'ContentChild', 'ContentChildren'];

interface Declared {
  /** One of `KINDS`. */
  readonly kind: string;
  readonly query: Query;
}

export function readQueries(
  reader: DecoratorReader,
  fields: LiteralFields,
): Pick<DirectiveFields, 'viewQueries' | 'contentQueries'> {
  const signals: Declared[] = [];
  const decorated: Declared[] = [];
  for (const member of reader.shape.members) {
    const decorator = queryDecoratorOn(reader, member);
    if (decorator) {
      const {name, node} = member;
      decorated.push(
        evaluatedQuery(reader, decorator.name ?? '', name, decorator.args ?? [], node),
      );
    }
    const signal = member.signal?.role === 'query' ? member.signal : null;
    if (signal) {
      signals.push(signalQuery(reader, member, signal));
      refuseDecorator(reader, decorator, signal);
    }
    const declaredBy = decorator ?? signal;
    if (declaredBy && member.static) {
      const values = {role: 'query', member: member.name};
      fail(diagnose(CLASSES.staticBinding, reader.locate(declaredBy.node), values));
    }
  }
  // Queries are refreshed in this order, which setters can observe.
  decorated.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const list = fields.get('queries');
  const all = [...signals, ...decorated, ...(list ? listedQueries(reader, list, signals) : [])];
  const within = (place: string): Query[] =>
    all.filter(({kind}) => kind.startsWith(place)).map(({query}) => query);
  return {viewQueries: within('View'), contentQueries: within('Content')};
}

function queryDecoratorOn(reader: DecoratorReader, member: ShapedMember): Decorator | undefined {
  const {decorators, kind, node} = member;
  if (decorators.length === 0) return undefined;
  const [first, second] = decorators.filter(({name}) => KINDS.includes(name ?? ''));
  if (!first) return undefined;
  const other = second ?? decorators.find(({written}) => written === 'Input');
  if (other) {
    const values = {first: first.written, second: other.written};
    fail(diagnose(CLASSES.memberDecoratorsCollide, reader.locate(node), values));
  }
  if (kind === 'method') {
    fail(diagnose(CLASSES.queryOnMethod, reader.locate(node), {decorator: first.written}));
  }
  return first;
}

function defaultsOf(kind: string, property: string) {
  return {
    property,
    first: kind.endsWith('Child'),
    descendants: kind !== 'ContentChildren',
    static: false,
    emitDistinctChangesOnly: true,
  };
}

/** The arguments of `@ViewChild(…)` or `new ViewChild(…)`. */
function evaluatedQuery(
  reader: DecoratorReader,
  kind: string,
  property: string,
  args: readonly Node[],
  at: Node,
): Declared {
  if (args.length === 0) failArgumentCount(reader, kind, at, 'one or two arguments');
  const locator = forwardTarget(reader.shape.facts, args[0]) ?? args[0];
  const value = reader.evaluate(locator);
  let predicate: Query['predicate'];
  if (isReference(value) || isDynamic(value)) predicate = reader.forwardCode(args[0]);
  else if (typeof value === 'string') predicate = [value];
  else predicate = reader.strings(locator, `a locator of @${kind} that is no class`, value);
  if (args.length > 2) failArgumentCount(reader, kind, locator, 'one or two arguments');

  const options = args[1] ? fieldsOf(requireLiteral(reader, bare(args[1]), kind)) : NO_FIELDS;
  const defaults = defaultsOf(kind, property);
  const flag = (name: 'descendants' | 'emitDistinctChangesOnly' | 'static'): boolean => {
    const node = options.get(name);
    if (!node) return defaults[name];
    return reader.boolean(node, `\`${name}\``, name === 'static' ? locator : node);
  };
  const query = {
    ...defaults,
    predicate,
    signal: false,
    read: reader.optionalCode(options.get('read')),
    descendants: flag('descendants'),
    emitDistinctChangesOnly: flag('emitDistinctChangesOnly'),
    static: flag('static'),
  };
  return {kind, query};
}

/** Nothing is evaluated here: a signal function's arguments count as they are written. */
function signalQuery(reader: DecoratorReader, member: ShapedMember, signal: SignalCall): Declared {
  requireAccess(reader, member, signal);
  const {name, decorator: kind, node} = signal;
  const [locator, literal] = node.arguments;
  if (!locator) fail(diagnose(CLASSES.missingLocator, reader.locate(node), {name}));
  if (literal && literal.type !== 'ObjectExpression') {
    fail(reader.wrongSyntax(literal, `The options of \`${name}()\``, 'an object literal'));
  }
  const options = literal ? fieldsOf(literal) : NO_FIELDS;
  const [read, descendants] = [options.get('read'), options.get('descendants')];
  const defaults = defaultsOf(kind, member.name);
  const reference = stringOf(forwardTarget(reader.shape.facts, locator) ?? locator);
  const query = {
    ...defaults,
    predicate: reference === null ? reader.forwardCode(locator) : [reference],
    signal: true,
    read: read ? readToken(reader, read) : null,
    descendants: descendants
      ? (booleanOf(descendants) ??
        fail(reader.wrongSyntax(descendants, '`descendants`', '`true` or `false`')))
      : defaults.descendants,
  };
  return {kind, query};
}

function readToken(reader: DecoratorReader, written: Node): js.Expression {
  const node = bare(written);
  if (node.type === 'TSInstantiationExpression') return readToken(reader, node.expression);
  const root = node.type === 'MemberExpression' && !node.computed ? node.object : node;
  if (root.type === 'Identifier') return reader.code(node);
  const values = {what: '`read`', expected: 'the name of a class or a token'};
  return fail(diagnose(CLASSES.notALiteral, reader.locate(node), values));
}

/** `queries: {item: new ViewChild('item')}` */
function listedQueries(
  reader: DecoratorReader,
  list: Node,
  signals: readonly Declared[],
): Declared[] {
  const refuse = (): never =>
    fail(reader.wrongSyntax(list, '`queries`', 'an object literal of `new ViewChild(…)` and such'));
  if (list.type !== 'ObjectExpression') return refuse();
  return [...fieldsOf(list)].map(([property, value]) => {
    const node = bare(value);
    if (node.type !== 'NewExpression') return refuse();
    const kind = coreName(reader.shape.facts, node.callee) ?? '';
    if (!KINDS.includes(kind)) return refuse();
    const declared = evaluatedQuery(reader, kind, property, node.arguments, node);
    if (signals.some(({query}) => query.property === property)) {
      const values = {member: property, field: 'queries'};
      fail(diagnose(CLASSES.signalAlsoListed, reader.locate(node), values));
    }
    return declared;
  });
}
