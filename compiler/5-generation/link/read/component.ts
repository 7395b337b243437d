import {deferBlocksOf} from '../../definitions/blocks.ts';
import {LINK} from '../../../1-foundations/diagnostics/catalogue/link.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {
  ComponentMetadata,
  DeferResolver,
  TemplateDependency,
} from '../../../3-analysis/metadata/model.ts';
import type {DeferBlock, Template} from '../../../2-parsing/template/ast.ts';
import {parseTemplate} from '../../../2-parsing/template/parse.ts';
import type {ObjectReader, LiteralReader} from '../literal.ts';
import type {ReadContext} from './context.ts';
import {readDirective} from './directive.ts';
import {
  BRACES,
  markersOf,
  type InterpolationMarkers,
} from '../../../2-parsing/interpolation-markers.ts';

const ENCAPSULATIONS = ['Emulated', 'None', 'ShadowDom', 'ExperimentalIsolatedShadowDom'] as const;
/** `Default` is the earlier name of `Eager`. */
const STRATEGIES = ['OnPush', 'Eager', 'Default'] as const;

interface Used {
  readonly dependency: TemplateDependency;
  readonly forward: boolean;
}

export function readComponent(fields: ObjectReader, context: ReadContext): ComponentMetadata {
  const {defaults, release} = context;
  const directive = readDirective(fields, context);
  const template = parseTemplate(context.template(fields.required('template')), {
    release,
    markers: readMarkers(fields.optional('interpolation'), directive.name, context),
    preserveWhitespaces: fields.flag('preserveWhitespaces'),
    normalizeIcuLineEndings: fields.flag('isInline'),
    blocks: defaults.blocks,
    lets: defaults.lets,
  });
  for (const diagnostic of template.diagnostics) context.report(diagnostic);

  const used = readDependencies(fields);
  const resolvers = readResolvers(fields.list('deferBlockDependencies'), template);
  const onlyPipes = used.every(({dependency}) => dependency.kind === 'pipe');
  const strategy = fields.optional('changeDetection')?.oneOf(STRATEGIES);
  return {
    ...directive,
    kind: 'component',
    template,
    dependencies: used.map(({dependency}) => dependency),
    dependencyMode: used.some(({forward}) => forward) ? 'closure' : 'direct',
    rawImports: null,
    domOnly: directive.standalone && onlyPipes && resolvers.size === 0,
    defer: {per: 'block', resolvers},
    foreignComponents: new Map(),
    styles: fields.optional('styles')?.strings() ?? [],
    encapsulation: fields.optional('encapsulation')?.oneOf(ENCAPSULATIONS) ?? 'Emulated',
    changeDetection: (strategy ? strategy === 'OnPush' : defaults.onPush) ? 'OnPush' : 'Eager',
    animations: fields.code('animations'),
    viewProviders: fields.code('viewProviders'),
    contextPath: directive.location.file.path,
    i18nUseExternalIds: false,
    sourceLocationsPath: null,
  };
}

function readMarkers(
  markers: LiteralReader | undefined,
  name: string,
  context: ReadContext,
): InterpolationMarkers {
  if (!markers) return BRACES;
  const own = markersOf(markers.strings()) ?? markers.expected('two interpolation markers');
  if (own === BRACES || !context.release.has.fixedInterpolationMarkers) return own;
  context.report(diagnose(LINK.customInterpolation, markers.location, {name, ...own}));
  return BRACES;
}

/** Before 14, components, directives and pipes each had a field of their own. */
function readDependencies(fields: ObjectReader): Used[] {
  return [
    ...fields.list('components').map((entry) => usedDirective('component', entry.fields())),
    ...fields.list('directives').map((entry) => usedDirective('directive', entry.fields())),
    ...fields.entries('pipes').map(([name, type]) => usedPipe(name, type)),
    ...fields.list('dependencies').flatMap((entry) => usedByKind(entry.fields()) ?? []),
  ];
}

/** The format lets later releases add kinds that a linker may skip; others raise `minVersion`. */
function usedByKind(entry: ObjectReader): Used | null {
  const kind = entry.required('kind').string();
  switch (kind) {
    case 'component':
    case 'directive':
      return usedDirective(kind, entry);
    case 'pipe':
      return usedPipe(entry.required('name').string(), entry.required('type'));
    case 'ngmodule': {
      const {expression, forwardRef} = entry.required('type').maybeForward();
      return {dependency: {kind, type: expression}, forward: forwardRef !== 'none'};
    }
    default:
      return null;
  }
}

function usedDirective(kind: 'component' | 'directive', entry: ObjectReader): Used {
  const {expression, forwardRef} = entry.required('type').maybeForward();
  const dependency: TemplateDependency = {
    kind,
    type: expression,
    selector: entry.required('selector').string(),
    inputs: entry.optional('inputs')?.strings() ?? [],
    outputs: entry.optional('outputs')?.strings() ?? [],
    exportAs: entry.optional('exportAs')?.strings() ?? null,
  };
  return {dependency, forward: forwardRef !== 'none'};
}

function usedPipe(name: string, type: LiteralReader): Used {
  const {expression, forwardRef} = type.maybeForward();
  return {dependency: {kind: 'pipe', name, type: expression}, forward: forwardRef !== 'none'};
}

function readResolvers(
  loaders: LiteralReader[],
  template: Template,
): Map<DeferBlock, DeferResolver> {
  const resolvers = new Map<DeferBlock, DeferResolver>();
  if (loaders.length === 0) return resolvers;
  deferBlocksOf(template).forEach((block, position) => {
    const loader = loaders.at(position)?.codeOrNull();
    if (loader) resolvers.set(block, loader);
  });
  return resolvers;
}
