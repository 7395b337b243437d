/** The fields of a component whose values are members of Angular's enums. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {CORE} from '../../../1-foundations/javascript/build.ts';
import type {ComponentMetadata} from '../../metadata/model.ts';
import {dottedName} from '../../resolve/nodes.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {coreName, type LiteralFields} from '../syntax/nodes.ts';
import {checkApi} from '../newer-api.ts';

type Encapsulation = ComponentMetadata['encapsulation'];

const ENCAPSULATIONS = ['Emulated', 'None', 'ShadowDom', 'ExperimentalIsolatedShadowDom'] as const;

const MEMBERS: Readonly<
  Record<'ViewEncapsulation' | 'ChangeDetectionStrategy', readonly string[]>
> = {
  ViewEncapsulation: ENCAPSULATIONS,
  ChangeDetectionStrategy: ['OnPush', 'Eager', 'Default'],
};

export function readEncapsulation(reader: DecoratorReader, fields: LiteralFields): Encapsulation {
  const node = fields.get('encapsulation');
  if (!node) return 'Emulated';
  checkMember(reader, node);
  const name = reader.context.isolated
    ? spelledMember(node, 'ViewEncapsulation')
    : enumMember(reader, node, 'encapsulation', 'ViewEncapsulation');
  return ENCAPSULATIONS.find((known) => known === name) ?? 'Emulated';
}

export function readChangeDetection(
  reader: DecoratorReader,
  fields: LiteralFields,
): ComponentMetadata['changeDetection'] {
  const node = fields.get('changeDetection');
  if (node) checkMember(reader, node);
  if (!node || reader.context.isolated) return reader.optionalCode(node);
  const name = enumMember(reader, node, 'changeDetection', 'ChangeDetectionStrategy');
  // `Default` is the former name of `Eager`.
  return name === 'OnPush' ? name : 'Eager';
}

function checkMember(reader: DecoratorReader, node: Node): void {
  const isEager = spelledMember(node, 'ChangeDetectionStrategy') === 'Eager';
  if (!isEager && spelledMember(node, 'ViewEncapsulation') !== 'ExperimentalIsolatedShadowDom')
    return;
  const api = isEager ? 'eagerStrategy' : 'isolatedShadowDom';
  const [error] = checkApi(reader.context, api, reader.locate(node));
  if (error) fail(error);
}

function spelledMember(node: Node, owner: string): string | undefined {
  const parts = dottedName(node);
  return parts?.at(-2) === owner ? parts.at(-1) : undefined;
}

function enumMember(
  reader: DecoratorReader,
  node: Node,
  field: string,
  owner: keyof typeof MEMBERS,
): string {
  // The usual spelling is settled without reading Angular's typings.
  const isPlain = node.type === 'MemberExpression' && !node.computed;
  if (isPlain && coreName(reader.shape.facts, node.object) === owner) {
    if (MEMBERS[owner].includes(node.property.name)) return node.property.name;
  }
  const value = reader.evaluate(node);
  if (typeof value === 'object' && value?.kind === 'enumMember' && value.module === CORE) {
    // Bundlers of typings tell equal names apart with a suffix.
    if (value.owner.name.replace(/\$\d+$/, '') === owner) return value.name;
  }
  return fail(reader.wrongValue(node, value, `\`${field}\``, `a member of Angular's ${owner}`));
}

/** Browsers attach a shadow root only to built-in and custom elements. */
export function checkShadowHost(
  reader: DecoratorReader,
  fields: LiteralFields,
  selector: string,
  encapsulation: Encapsulation,
): void {
  const node = fields.get('selector');
  const isElementName = !selector.includes('.') && !/\[.*\]|\].*\[/s.test(selector);
  if (!node || !encapsulation.endsWith('ShadowDom') || !isElementName) return;
  let fault: string;
  if (!/^[a-z]/.test(selector)) fault = 'it does not start with a lower-case letter';
  else if (/[A-Z]/.test(selector)) fault = 'it has a capital letter';
  else if (!selector.includes('-')) fault = 'it has no hyphen';
  else return;
  const location = reader.locate(node);
  reader.diagnostics.push(diagnose(CLASSES.shadowDomSelector, location, {selector, fault}));
}
