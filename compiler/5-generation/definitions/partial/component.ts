import * as js from '../../../1-foundations/javascript/build.ts';
import type {ComponentMetadata, TemplateDependency} from '../../../3-analysis/metadata/model.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import {deferBlocksOf, hasControlFlow} from '../blocks.ts';
import {blockLoader, forwardRef, nonEmpty, strings} from '../fields.ts';
import {declaration, flag, type PartialDeclaration} from './declaration.ts';
import {directiveFields, oldestLinker} from './directive.ts';
import {BRACES} from '../../../2-parsing/interpolation-markers.ts';

export function declareComponent(component: ComponentMetadata, {has}: Release): PartialDeclaration {
  const {template, changeDetection, encapsulation} = component;
  const {markers} = template;
  const strategy = changeDetection === 'Eager' && !has.eagerStrategy ? 'Default' : changeDetection;
  const lazy = component.dependencyMode !== 'direct';
  // ngc lets blocks lower the version too, below what signal inputs and queries ask for.
  const minVersion = hasControlFlow(template) ? '17.0.0' : oldestLinker(component);
  return declaration('Component', minVersion, {
    ...directiveFields(component),
    template: templateField(template.source),
    isInline: flag(template.source.origin !== 'file'),
    styles: nonEmpty(component.styles.map(js.literal)),
    dependencies: nonEmpty(component.dependencies.map((entry) => dependencyEntry(entry, lazy))),
    viewProviders: component.viewProviders,
    animations: component.animations,
    changeDetection:
      typeof strategy === 'string'
        ? js.member(js.core('ChangeDetectionStrategy'), strategy)
        : strategy,
    encapsulation:
      encapsulation === 'Emulated' ? null : js.member(js.core('ViewEncapsulation'), encapsulation),
    interpolation: markers === BRACES ? null : strings([markers.open, markers.close]),
    preserveWhitespaces: flag(template.preserveWhitespaces),
    deferBlockDependencies: deferField(component),
  });
}

/** The linker finds the template's own file, or its place in the source, through the source map. */
function templateField({text, origin, location}: EmbeddedText): js.Expression {
  switch (origin) {
    case 'literal': {
      const source = {file: location.file, start: location.start - 1, end: location.end + 1};
      return {kind: 'source', source, primary: true};
    }
    case 'file':
      return {kind: 'literal', value: text, location};
    case 'computed':
      return js.literal(text);
  }
}

function dependencyEntry(dependency: TemplateDependency, lazy: boolean): js.Expression {
  const kind = js.literal(dependency.kind);
  const type = lazy ? forwardRef(dependency.type) : dependency.type;
  if (dependency.kind === 'ngmodule') return js.object({kind, type});
  if (dependency.kind === 'pipe') return js.object({kind, type, name: js.literal(dependency.name)});
  const names = (list: readonly string[] | null): js.Expression | null =>
    list?.length ? strings(list) : null;
  return js.object({
    kind,
    type,
    selector: js.literal(dependency.selector),
    inputs: names(dependency.inputs),
    outputs: names(dependency.outputs),
    exportAs: names(dependency.exportAs),
  });
}

/** One entry for each `@defer` block, which the linker pairs with the blocks by position. */
function deferField({template, defer}: ComponentMetadata): js.Expression | null {
  const loaders = deferBlocksOf(template).map((block) =>
    blockLoader(
      defer.per === 'block'
        ? defer.resolvers.get(block)
        : defer.imports.map((lazy) => ({kind: 'lazy', ...lazy})),
    ),
  );
  return loaders.some(Boolean) ? js.array(loaders.map((loader) => loader ?? js.NULL)) : null;
}
