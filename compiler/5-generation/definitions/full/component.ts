import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ComponentMetadata} from '../../../3-analysis/metadata/model.ts';
import type {DeferBlock} from '../../../2-parsing/template/ast.ts';
import {compileTemplate, type DeferResolvers} from '../../views/template.ts';
import {blockLoader, importsLoader, nonEmpty, strings} from '../fields.ts';
import {directiveFields} from './directive.ts';
import {compileStyles} from './styles.ts';
import {parseSelector} from '../../../2-parsing/selector/parse.ts';

/** The runtime's `ViewEncapsulation`. */
const ENCAPSULATIONS = {Emulated: 0, None: 2, ShadowDom: 3, ExperimentalIsolatedShadowDom: 4};
/** The runtime's `ChangeDetectionStrategy`. */
const STRATEGIES = {OnPush: 0, Eager: 1};

export function defineComponent(
  component: ComponentMetadata,
  pool: ConstantPool,
  release: Release,
): js.Expression {
  const {animations, changeDetection} = component;
  const leading = directiveFields(component, pool, release);
  const attrs = release.has.noSelectorAttributes ? null : selectorAttributes(component, pool);
  const view = compileTemplate(component, pool, deferResolvers(component, pool), release);
  const styles = compileStyles(component, pool, release);
  // Without styles, emulation would only put useless attributes on every element.
  const hasStyles = styles.length > 0 || Boolean(component.externalStyles?.length);
  const unstyled = component.encapsulation === 'Emulated' && !hasStyles;
  const encapsulation = ENCAPSULATIONS[unstyled ? 'None' : component.encapsulation];
  const fields = js.object({
    ...leading,
    attrs,
    ngContentSelectors: view.ngContentSelectors,
    decls: js.literal(view.decls),
    vars: js.literal(view.vars),
    consts: view.consts,
    template: view.template,
    dependencies: dependenciesOf(component),
    styles: nonEmpty(styles),
    encapsulation: encapsulation === ENCAPSULATIONS.Emulated ? null : js.literal(encapsulation),
    data: animations && js.object({animation: animations}),
    changeDetection: strategyOf(changeDetection, release),
  });
  return js.pureCall(js.core('ɵɵdefineComponent'), [fields]);
}

/** The runtime's default is left out. */
function strategyOf(
  strategy: ComponentMetadata['changeDetection'],
  {has}: Release,
): js.Expression | null {
  if (typeof strategy !== 'string') return strategy;
  const isDefault = strategy === (has.onPushByDefault ? 'OnPush' : 'Eager');
  return isDefault ? null : js.literal(STRATEGIES[strategy]);
}

/** The classes and attributes that the first selector asks for, as names and values in turn. */
function selectorAttributes(
  {selector}: ComponentMetadata,
  pool: ConstantPool,
): js.Expression | null {
  const [first] = selector ? parseSelector(selector) : [];
  if (!first) return null;
  const classes = first.classes.length > 0 ? ['class', first.classes.join(' ')] : [];
  const texts = [...classes, ...first.attributes.flatMap(({name, value}) => [name, value])];
  return texts.length > 0 ? pool.share(strings(texts)) : null;
}

function dependenciesOf(component: ComponentMetadata): js.Expression | null {
  const {dependencyMode, reference, rawImports} = component;
  if (dependencyMode === 'runtime') {
    const args = rawImports ? [reference.value, rawImports] : [reference.value];
    return js.call(js.core('ɵɵgetComponentDepsFactory'), args);
  }
  const types = nonEmpty(component.dependencies.map(({type}) => type));
  if (!types || dependencyMode === 'direct') return types;
  if (dependencyMode === 'closure') return js.arrow([], types);
  return js.arrow([], js.call(js.member(types, 'map'), [js.core('resolveForwardRef')]));
}

function deferResolvers({name, defer}: ComponentMetadata, pool: ConstantPool): DeferResolvers {
  if (defer.per === 'component') {
    if (defer.imports.length === 0) return {per: 'component', reference: null};
    const loaderName = pool.preferredName(`${name}_DeferFn`);
    pool.statements.push(js.constant(loaderName, importsLoader(defer.imports)));
    return {per: 'component', reference: js.name(loaderName)};
  }
  const functions = new Map<DeferBlock, js.Expression>();
  for (const [block, resolver] of defer.resolvers) {
    const loader = blockLoader(resolver);
    if (loader) functions.set(block, loader);
  }
  return {per: 'block', functions};
}
