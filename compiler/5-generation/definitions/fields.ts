/** Values that full definitions and partial declarations write in the same way. */
import * as js from '../../1-foundations/javascript/build.ts';
import type {
  DeferredDependency,
  DeferResolver,
  HostDirective,
  LazyImport,
  MaybeForward,
  Output,
  ReferenceList,
  TypeReference,
} from '../../3-analysis/metadata/model.ts';

export const strings = (texts: readonly string[]): js.Expression => js.array(texts.map(js.literal));

/** The array, or null for a field that is left out when empty. */
export const nonEmpty = (items: readonly js.Expression[]): js.Expression | null =>
  items.length > 0 ? js.array(items) : null;

/** An object keyed by the class's own properties, which a minifier may rename along with them. */
export function byProperty<Item extends {readonly property: string}>(
  items: readonly Item[],
  valueOf: (item: Item) => js.Expression,
): js.Expression | null {
  if (items.length === 0) return null;
  const properties = items.map((item) => ({key: item.property, value: valueOf(item)}));
  return {kind: 'object', properties};
}

export const outputsField = (outputs: readonly Output[]): js.Expression | null =>
  byProperty(outputs, ({alias}) => js.literal(alias));

export const forwardRef = (target: js.Expression): js.Expression =>
  js.call(js.core('forwardRef'), [js.arrow([], target)]);

/** The expression as the user wrote it, with its `forwardRef` put back. */
export const rewrapped = (value: MaybeForward): js.Expression =>
  value.forwardRef === 'unwrapped' ? forwardRef(value.expression) : value.expression;

/** `{directive, inputs: [name, exposedName, …], outputs: […]}` */
export function hostDirectiveEntry(
  directive: js.Expression,
  {inputs, outputs}: HostDirective,
): js.Expression {
  const pairs = (names: HostDirective['inputs']): js.Expression | null =>
    names?.size ? strings([...names].flat()) : null;
  return js.object({directive, inputs: pairs(inputs), outputs: pairs(outputs)});
}

export const isEvaluated = (list: ReferenceList): list is readonly TypeReference[] =>
  !('kind' in list);

/** One of an NgModule's lists; inside a function when it names a class declared further down. */
export function referencesField(list: ReferenceList, lazy: boolean): js.Expression | null {
  if (!isEvaluated(list)) return list;
  const values = nonEmpty(list.map(({value}) => value));
  return values && lazy ? js.arrow([], values) : values;
}

/** `import("./a").then(m => m.A)` */
function loadExport({module, name, isDefault}: LazyImport): js.Expression {
  const pick = js.arrow(['m'], js.member(js.name('m'), isDefault ? 'default' : name));
  return {...js.call(js.member({kind: 'dynamicImport', module}, 'then'), [pick]), unchecked: true};
}

export const importsLoader = (imports: readonly LazyImport[]): js.Expression =>
  js.arrow([], js.array(imports.map(loadExport)));

/** The function that loads what a `@defer` block uses, or null when it uses nothing. */
export function blockLoader(resolver: DeferResolver | undefined): js.Expression | null {
  if (!resolver) return null;
  if ('kind' in resolver) return resolver;
  const load = (dependency: DeferredDependency): js.Expression =>
    dependency.kind === 'lazy' ? loadExport(dependency) : dependency.type;
  const loads = nonEmpty(resolver.map(load));
  return loads && js.arrow([], loads);
}

/** One import for each name, since the names become the parameters of a function. */
export const distinctImports = (imports: readonly LazyImport[]): LazyImport[] => [
  ...new Map(imports.map((lazy) => [lazy.name, lazy])).values(),
];
