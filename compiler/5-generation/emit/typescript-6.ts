/** Where TypeScript 7 would lower code to another program than the 6 or 5 under ngc, this steers it. */
import type {Class, Node} from 'oxc-parser';
import {ScriptTarget} from 'typescript/async';
import type {CompilerOptions} from 'typescript/proto';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {EmittedFile} from '../../1-foundations/typescript/outputs.ts';
import {marksOf, namesIn} from '../../3-analysis/classes/edits/marks.ts';
import {shieldKeys} from '../../3-analysis/classes/edits/own-name.ts';
import {isPropertyName, isTypePosition, walk} from '../../3-analysis/classes/syntax/nodes.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../3-analysis/resolve/resolver.ts';
import {foldPowers} from './enum-powers.ts';
import {withChanges, type Change, type Spliced} from './splice.ts';

/** The text that TypeScript is given. Null if that is the file's own. */
export function steered(
  facts: FileFacts,
  spliced: Spliced | null,
  resolver: Resolver,
  options: CompilerOptions,
): Spliced | null {
  const {target = ScriptTarget.ESNext, experimentalDecorators = false} = options;
  return withChanges(facts.file, spliced, [
    ...nameDefault(facts, experimentalDecorators, target < ScriptTarget.ES2022),
    ...shieldOwnNames(facts, experimentalDecorators),
    ...foldPowers(facts, resolver),
    ...(target < ScriptTarget.ES2018 ? encloseRestAssignments(facts) : []),
  ]);
}

const insertion = (at: number, text: string): Change => ({start: at, end: at, pieces: [text]});

function shieldOwnNames(facts: FileFacts, isLegacy: boolean): Change[] {
  // By offset, since a class may hold another of its name.
  const insertions = new Map<number, string>();
  walk(facts.program, (node) => {
    if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return;
    if (!isDecorated(node) && !hasStaticState(node) && !hasPrivateName(node)) return;
    for (const {at, text} of shieldKeys(facts, node, node)) insertions.set(at, text);
    for (const {end} of isLegacy ? ownNamesInDecorators(facts, node) : [])
      insertions.set(end, marksOf(facts).self);
  });
  return [...insertions].map(([at, text]) => insertion(at, text));
}

/** 7 gives a decorated class an alias for these, and 6 does not. */
function ownNamesInDecorators(facts: FileFacts, owner: Class): Node[] {
  const names: Node[] = [];
  const isOwner = ({name, start}: {name: string; start: number}): boolean =>
    facts.scopeOf(name, start, 'value')?.entities.get(name)?.node === owner;
  const decorators = [owner, ...owner.body.body, ...parametersOf(owner)].flatMap((each) =>
    'decorators' in each ? (each.decorators ?? []) : [],
  );
  for (const decorator of decorators) {
    walk(decorator, (node, parent) => {
      const isNamed = node.type === 'Identifier' && node.name === owner.id?.name;
      const isRead = parent && !isPropertyName(node, parent) && !('label' in parent);
      if (isNamed && isRead && isOwner(node)) names.push(node);
      return !isTypePosition(node);
    });
  }
  return names;
}

/** In a parameter's default, 7 can give the temporary for `{...rest} = a` the name of a parameter. */
function encloseRestAssignments({program}: FileFacts): Change[] {
  const changes: Change[] = [];
  const enclose = (node: Node): boolean => {
    const isRest = node.type === 'AssignmentExpression' && hasObjectRest(node.left);
    if (isRest) changes.push(insertion(node.start, '(() => ('), insertion(node.end, '))()'));
    return !isRest && !('params' in node);
  };
  walk(program, (node) => {
    if ('params' in node && node.type !== 'TSTypeParameterDeclaration')
      for (const parameter of node.params) walk(parameter, enclose);
  });
  return changes;
}

function hasObjectRest(pattern: Node): boolean {
  let found = false;
  walk(pattern, (node, parent) => {
    found ||= node.type === 'RestElement' && parent?.type === 'ObjectPattern';
  });
  return found;
}

function anonymousDefault({program}: FileFacts): Class | undefined {
  const exported = program.body.find(
    (node) => node.type === 'ExportDefaultDeclaration',
  )?.declaration;
  return exported?.type === 'ClassDeclaration' && !exported.id ? exported : undefined;
}

function hasStaticValue({body}: Class): boolean {
  return body.body.some(
    (member) =>
      (member.type === 'PropertyDefinition' || member.type === 'AccessorProperty') &&
      member.static &&
      member.value !== null,
  );
}

/**
 * 6 calls `export default class { static a = 1 }` `default_1`, and 7 only if it has to. 7 also needs
 * the name to lower a private member, for which it otherwise writes a variable that does not parse.
 */
function nameDefault(facts: FileFacts, isLegacy: boolean, lowersMembers: boolean): Change[] {
  const node = anonymousDefault(facts);
  if (!node || !(hasStaticValue(node) || (lowersMembers && node.body.body.some(isPrivateState))))
    return [];
  const decoratedNamesAgree =
    isLegacy ||
    lowersMembers ||
    node.body.body.some((each) => isPrivateState(each) && 'static' in each && each.static);
  if (decoratedNamesAgree && [node, ...parametersOf(node, 'constructor')].some(hasDecorator))
    return [];
  const taken = namesIn(facts.program);
  let number = 1;
  while (taken.has(`default_${number}`)) number++;
  return [insertion(endOfKeyword(node, facts), ` default_${number} `)];
}

/** The tree has no place for `class`. Only modifiers and comments lie between it and the decorators. */
function endOfKeyword({start, decorators}: Class, {file, comments}: FileFacts): number {
  let from = Math.max(start, decorators.at(-1)?.end ?? 0);
  for (;;) {
    const at = file.text.indexOf('class', from);
    const comment = comments.find((each) => each.start < at && at < each.end);
    if (!comment) return at + 'class'.length;
    from = comment.end;
  }
}

/**
 * With static members that have no value, it is the other way round: 6 leaves the class's name
 * `default` in an ES module, and 7 may call it `default_1`. Lines and columns stay as they are.
 */
export function unnameDefault({path, text}: EmittedFile, source: FileFacts): string {
  const written = anonymousDefault(source);
  if (!written || hasStaticValue(written) || !hasStaticState(written) || isDecorated(written))
    return text;
  const {program} = parseProgram(new SourceText(path, text), {lang: 'jsx'});
  const exported = program.body.find((node) => node.type === 'ExportDefaultDeclaration');
  const value = exported?.declaration;
  const id = value?.type === 'ClassDeclaration' ? value.id : value;
  if (!exported || id?.type !== 'Identifier') return text;
  let uses = 0;
  walk(program, (node) => {
    if (node.type === 'Identifier' && node.name === id.name) uses++;
  });
  if (uses === 1)
    return text.slice(0, id.start) + ' '.repeat(id.end - id.start) + text.slice(id.end);
  const renaming = ` Object.defineProperty(${id.name}, "name", { value: "default" });`;
  return text.slice(0, exported.end) + renaming + text.slice(exported.end);
}

function hasStaticState({body}: Class): boolean {
  return body.body.some(
    (member) =>
      member.type === 'StaticBlock' ||
      ((member.type === 'PropertyDefinition' || member.type === 'AccessorProperty') &&
        member.static),
  );
}

function hasPrivateName({body}: Class): boolean {
  return body.body.some((member) => 'key' in member && member.key.type === 'PrivateIdentifier');
}

const isPrivateState = (member: Node): boolean =>
  member.type === 'AccessorProperty' ||
  ('key' in member && member.key.type === 'PrivateIdentifier');

function isDecorated(node: Class): boolean {
  return [node, ...node.body.body, ...parametersOf(node)].some(hasDecorator);
}

function parametersOf({body}: Class, kind?: 'constructor'): Node[] {
  return body.body.flatMap((member) =>
    member.type === 'MethodDefinition' && (!kind || member.kind === kind)
      ? member.value.params
      : [],
  );
}

const hasDecorator = (node: Node): boolean =>
  'decorators' in node && Boolean(node.decorators?.length);
