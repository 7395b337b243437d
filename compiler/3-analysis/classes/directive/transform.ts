/** The function that converts what is bound to an input, and the type that it accepts. */
import type {ArrowFunctionExpression, Class, Function, Node, TSType} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import * as js from '../../../1-foundations/javascript/build.ts';
import type {TypeText} from '../../metadata/model.ts';
import {parameterType} from '../../resolve/injection.ts';
import {functionOf, membersOf} from '../../resolve/members.ts';
import {dottedName} from '../../resolve/nodes.ts';
import {
  isReference,
  locationOf,
  type Declaration,
  type Dynamic,
  type Reference,
  type Site,
} from '../../resolve/values.ts';
import {siteIdOf, type SiteId} from '../../resolve/ids.ts';
import {markSelf} from '../copy.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {nameForTypings, transplantType} from '../typings.ts';

export interface InputTransform {
  readonly code: js.Expression;
  /** The type of its parameter, where that is written. */
  readonly site: SiteId | 'unknown';
  /** The same type, for the class's own typings. */
  readonly accepted: TypeText;
}

type Callable = Function | ArrowFunctionExpression;
type Refuse = (fault: string) => never;

const ACCEPTS_ANYTHING = {site: 'unknown', accepted: ['unknown']} as const;

export function readTransform(
  reader: DecoratorReader,
  input: string,
  value: Reference | Dynamic,
): InputTransform {
  const {context, shape} = reader;
  const locate = () =>
    isReference(value) ? reader.locateDeclaration(value.declaration) : locationOf(value);
  const refuse: Refuse = (fault) =>
    fail(diagnose(CLASSES.unusableTransform, locate(), {input, fault}));
  const unnamed = () => refuse('has no name in this file');
  const written = isReference(value) ? localSite(reader, value) : value;
  const code = written && codeOf(reader, value, written);
  if (context.mode === 'local') return {code: code ?? unnamed(), ...ACCEPTS_ANYTHING};

  const {file} = isReference(value) ? value.declaration : value;
  const callable = isReference(value) ? functionOf(value.declaration) : literalOf(value.node);
  if (context.mode === 'declarations' && (isReference(value) || !callable)) {
    if (!code || !written || !dottedName(written.node)) return unnamed();
    const accepted = ['Parameters<typeof ', nameForTypings(reader, written.node), '>[0]'];
    return {code, site: 'unknown', accepted};
  }
  if (!callable) return refuse('is not a function declaration, a static method or a literal');
  if (callable.typeParameters) refuse('is generic');
  if (isReference(value) && isOverloaded(reader, value.declaration)) refuse('is overloaded');
  if (shape.members.some((each) => each.static && each.name === `ngAcceptInputType_${input}`)) {
    fail(diagnose(CLASSES.transformAndAcceptType, locate(), {input}));
  }
  if (!code) return unnamed();
  const type = acceptedType(callable, refuse);
  if (!type) return {code, ...ACCEPTS_ANYTHING};
  const site = {file, node: type};
  const owner = isReference(value) ? value.owner : null;
  return {code, site: siteIdOf(site), accepted: transplantType(reader, site, owner, input)};
}

function literalOf(node: Node): Callable | null {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'
    ? node
    : null;
}

function localSite({context, file}: DecoratorReader, reference: Reference): Site | null {
  return context.resolver.tryRefer(reference, file)?.local ?? null;
}

/** ngc accepts a static method of the same file, but writes its name without the class. */
function codeOf(
  reader: DecoratorReader,
  value: Reference | Dynamic,
  {node, file}: Site,
): js.Expression {
  const method = isReference(value) && value.declaration.kind === 'member' && value.declaration;
  const owner = method && ownerOf(reader, method)?.id;
  return owner
    ? js.member(markSelf(reader.shape, js.name(owner.name)), method.name)
    : reader.code(node, file);
}

function ownerOf({context}: DecoratorReader, {file, node}: Declaration): Class | null {
  const owner = context.resolver.ancestorsOf(file, node).at(-2);
  return owner?.type === 'ClassDeclaration' ? owner : null;
}

function acceptedType({params}: Callable, refuse: Refuse): TSType | null {
  const first = params.find((each) => each.type !== 'Identifier' || each.name !== 'this');
  if (!first) return null;
  const type = parameterType(first) ?? refuse('has no type on its first parameter');
  return first.type === 'RestElement' ? refuse('starts with a rest parameter') : type;
}

function isOverloaded(reader: DecoratorReader, declaration: Declaration): boolean {
  const {kind, name, path, node} = declaration;
  let signatures: readonly Node[] = [];
  if (kind === 'member') {
    const owner = ownerOf(reader, declaration);
    const members = owner ? membersOf(owner) : [];
    signatures = members.flatMap((each) =>
      each.static && each.name === name && each.kind === 'method' ? each.node.value : [],
    );
  } else {
    const scope = reader.context.resolver.factsOf(path)?.scopeOf(name, node.start, 'value');
    signatures = scope?.entities.get(name)?.merged.map((each) => each.node) ?? [];
  }
  return signatures.filter((each) => 'params' in each && 'body' in each && !each.body).length > 1;
}
