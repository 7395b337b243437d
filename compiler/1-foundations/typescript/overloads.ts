/**
 * Puts "No overload matches this call" where the TypeScript under ngc does. Version 7 points at the
 * argument that the last overload refuses. So do 5 and 6, unless two or three overloads take that
 * many arguments and refuse different ones: then they point at the function.
 */
import {
  SignatureKind,
  type Checker,
  type Program,
  type Signature,
  type Type,
} from 'typescript/async';
import {
  SyntaxKind,
  type CallExpression,
  type Node,
  type ParameterDeclaration,
} from 'typescript/ast';
import type {NativeDiagnostic} from './diagnostics.ts';
import {nodesAt} from './nodes.ts';

const NO_OVERLOAD = 2769;
const MOST_COMPARED = 3;

const isCall = (node: Node): node is CallExpression => node.kind === SyntaxKind.CallExpression;
const isParameter = (node: Node | undefined): node is ParameterDeclaration =>
  node?.kind === SyntaxKind.Parameter;

export async function placeOverloadError(
  program: Program,
  error: NativeDiagnostic,
): Promise<NativeDiagnostic> {
  if (error.code !== NO_OVERLOAD || !error.fileName) return error;
  const file = await program.getSourceFile(error.fileName);
  const holdsError = ({pos, end}: Node): boolean => pos <= error.pos && error.end <= end;
  const call =
    file &&
    nodesAt(file, error.pos)
      .filter(isCall)
      .findLast((each) => each.arguments.some(holdsError));
  if (!call) return error;

  const {checker} = program.getProject();
  const [callee, ...given] = await checker.getTypeAtLocation([call.expression, ...call.arguments]);
  const signatures = await checker.getSignaturesOfType(
    await checker.getNonNullableType(callee),
    SignatureKind.Call,
  );
  const fits = await Promise.all(signatures.map((each) => takes(checker, each, given.length)));
  const candidates = signatures.filter((_, index) => fits[index]);
  if (candidates.length > MOST_COMPARED) return error;

  // What a generic overload takes is known only inside TypeScript's own resolution of the call.
  const refused = await Promise.all(
    candidates
      .filter(({typeParameters = []}) => typeParameters.length === 0)
      .map((each) => firstRefused(checker, each, given)),
  );
  const blamed = call.arguments.findIndex(holdsError);
  if (refused.every((index) => index < 0 || index === blamed)) return error;
  const name = nodesAt(file, call.expression.end - 1).at(-1);
  const shown = name?.kind === SyntaxKind.Identifier ? name : call.expression;
  return {...error, pos: shown.getStart(file), end: shown.end};
}

async function takes(checker: Checker, signature: Signature, count: number): Promise<boolean> {
  const next = (await signature.getParameters()).at(count);
  if (!next) return count === signature.parameters.length || signature.hasRestParameter;
  const node = await next.valueDeclaration?.resolve();
  return isParameter(node) && (!!node.dotDotDotToken || checker.isOptionalParameter(node));
}

async function firstRefused(
  checker: Checker,
  signature: Signature,
  given: readonly Type[],
): Promise<number> {
  const accepted = await Promise.all(
    given.map(async (type, index) =>
      checker.isTypeAssignableTo(type, await checker.getParameterType(signature, index)),
    ),
  );
  return accepted.indexOf(false);
}
