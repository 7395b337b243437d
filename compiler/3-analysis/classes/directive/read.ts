/** `@Directive`, and the part of `@Component` that is the same. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {DirectiveFields, TypeText} from '../../metadata/model.ts';
import {parameterType} from '../../resolve/injection.ts';
import {NO_CLASSES, type DirectiveOutline} from '../../scope/summary.ts';
import {parseSelector, SelectorError} from '../../../2-parsing/selector/parse.ts';
import {optionalArgument, readStandalone, requireLiteral} from '../arguments.ts';
import {injectsTemplate, readFactory} from '../injection/constructor.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {readReflection} from '../reflection.ts';
import type {DirectiveParts, DirectiveRole} from '../roles.ts';
import {bare, fieldsOf, NO_FIELDS, type LiteralFields} from '../syntax/nodes.ts';
import {findMethod, type Decorator, type Shape} from '../syntax/shape.ts';
import {readInputs, readOutputs} from './bindings.ts';
import {readHostDirectives} from './host-directives.ts';
import {readHost} from './host.ts';
import {readQueries} from './queries.ts';

/** The element that the runtime creates for a component with no selector. */
const DEFAULT_COMPONENT_SELECTOR = 'ng-component';

export function readDirective(
  reader: DecoratorReader,
  decorator: Decorator,
): DirectiveRole | 'jit' {
  const parts = readDirectiveParts(reader, decorator, 'Directive');
  if (parts === 'jit') return parts;
  const reflection = readReflection(reader, {signals: true});
  return {...parts, kind: 'directive', decorator, reflection};
}

/** Only the first error is reported, so the fields are read in the order in which ngc meets them. */
export function readDirectiveParts(
  reader: DecoratorReader,
  decorator: Decorator,
  target: 'Directive' | 'Component',
): DirectiveParts | 'jit' {
  const {shape, context} = reader;
  const argument = optionalArgument(reader, decorator);
  const fields = argument ? fieldsOf(requireLiteral(reader, bare(argument), target)) : NO_FIELDS;
  if (fields.has('jit')) return 'jit';

  const isComponent = target === 'Component';
  const inputs = readInputs(reader, fields);
  const outputs = readOutputs(reader, fields);
  const {viewQueries, contentQueries} = readQueries(reader, fields);
  const selector = readSelector(reader, fields, isComponent ? DEFAULT_COMPONENT_SELECTOR : null);
  const host = readHost(reader, fields);
  const exportAs = readExportAs(reader, fields.get('exportAs'));
  // A directive with no selector is a base class, whose subclasses may call the constructor.
  const factory = readFactory(reader, target, selector !== null);
  const standalone = readStandalone(reader, fields);
  const {has} = context.release;
  const signals = has.noSignalComponents ? undefined : fields.get('signals');
  const signalBased = signals !== undefined && reader.boolean(signals, '`signals`');
  const [hostList, providers] = [fields.get('hostDirectives'), fields.get('providers')];
  const hostDirectives = hostList ? readHostDirectives(reader, hostList) : null;

  const {name, reference, typeParameterCount, location} = reader.identity;
  const definition: DirectiveFields = {
    name,
    reference,
    typeParameterCount,
    location,
    selector,
    exportAs,
    standalone,
    inputs: inputs.map(({property, alias, required, signal, transform}) => ({
      property,
      alias,
      required,
      signal,
      transform: transform?.code ?? null,
    })),
    outputs,
    viewQueries,
    contentQueries,
    host,
    hostDirectives,
    providers: providers ? reader.closureSafeCode(providers) : null,
    usesInheritance: shape.declaration.node.superClass !== null,
    usesOnChanges: findMethod(shape, 'ngOnChanges') !== undefined,
    controlCreate: has.formFieldControls ? controlCreateOf(shape) : null,
    signalBased,
    legacyOptionalChaining: context.options.legacyOptionalChaining ?? false,
  };
  const outline: DirectiveOutline = {
    kind: 'directive',
    isComponent,
    selector,
    exportAs,
    standalone,
    inputs: inputs.map(({property, alias, required, signal, transform}) => ({
      property,
      alias,
      required,
      signal,
      transformType: transform?.site ?? null,
    })),
    outputs,
    structural: !isComponent && factory.dependencies !== 'invalid' && injectsTemplate(reader),
    poisoned: false,
    hostDirectives: (hostDirectives ?? []).flatMap((use) =>
      use.reference ? {reference: use.reference, inputs: use.inputs, outputs: use.outputs} : [],
    ),
    hostDirectivesSite: hostList ? reader.site(hostList) : null,
    imports: NO_CLASSES,
    deferredImports: NO_CLASSES,
    deferredBlocks: null,
    schemas: [],
  };
  const acceptedInputTypes = new Map<string, TypeText>();
  for (const {property, transform} of inputs)
    if (transform) acceptedInputTypes.set(property, transform.accepted);
  return {fields, factory, definition, outline, acceptedInputTypes};
}

function readSelector(
  reader: DecoratorReader,
  fields: LiteralFields,
  fallback: string | null,
): string | null {
  const node = fields.get('selector');
  if (!node) return fallback;
  const selector = reader.reachableString(node, '`selector`') || fallback;
  const location = reader.locate(node);
  if (!selector) fail(diagnose(CLASSES.missingSelector, location, {name: reader.identity.name}));
  try {
    parseSelector(selector);
  } catch (error) {
    if (!(error instanceof SelectorError)) throw error;
    fail(diagnose(CLASSES.badSelector, location, {selector, fault: error.message}));
  }
  return selector;
}

function readExportAs(reader: DecoratorReader, node: Node | undefined): string[] | null {
  if (!node) return null;
  const names = reader.reachableString(node, '`exportAs`').split(',');
  return names.map((name) => name.trim());
}

/** `ɵngControlCreate(host: ControlDirectiveHost<'formField'>)` names the input that passes through. */
function controlCreateOf(shape: Shape): DirectiveFields['controlCreate'] {
  const method = findMethod(shape, 'ɵngControlCreate');
  if (method?.kind !== 'method') return null;
  const parameter = method.node.value.params.at(0);
  const type = parameter && parameterType(parameter);
  const args = (type?.type === 'TSTypeReference' && type.typeArguments?.params) || [];
  const literal = args.length === 1 && args[0].type === 'TSLiteralType' ? args[0].literal : null;
  const name = literal?.type === 'Literal' ? literal.value : null;
  return {passThroughInput: typeof name === 'string' ? name : null};
}
