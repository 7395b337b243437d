/** `@Component`, as far as it can be read without knowing what its template can use. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {relativePath} from '../../../1-foundations/text/paths.ts';
import * as js from '../../../1-foundations/javascript/build.ts';
import type {DebugMetadata} from '../../metadata/model.ts';
import {readSchemas} from '../arguments.ts';
import {readDirectiveParts} from '../directive/read.ts';
import {attempt, type DecoratorReader} from '../decorator-reader.ts';
import {readReflection} from '../reflection.ts';
import type {ComponentRole} from '../roles.ts';
import {bare, stringOf, type LiteralFields} from '../syntax/nodes.ts';
import type {Decorator} from '../syntax/shape.ts';
import {animatesElements} from './animations.ts';
import {checkForeignUse, readForeignImports} from './foreign.ts';
import {NO_IMPORTS, readImports} from './imports.ts';
import {emptyTemplate, readTemplate} from './resources.ts';
import {checkShadowHost, readChangeDetection, readEncapsulation} from './settings.ts';
import {readStyles} from './styles.ts';
import {checkApi} from '../newer-api.ts';

const IMPORT_FIELDS = ['imports', 'deferredImports', 'foreignImports'];
const STYLE_FIELDS = ['styles', 'styleUrl', 'styleUrls'];

export function readComponent(
  reader: DecoratorReader,
  decorator: Decorator,
): ComponentRole | 'jit' {
  const parts = readDirectiveParts(reader, decorator, 'Component');
  if (parts === 'jit') return parts;
  const {context, diagnostics, file} = reader;
  const {fields, definition: directive} = parts;
  const {standalone} = directive;
  const {has} = context.release;
  const encapsulation = readEncapsulation(reader, fields);
  const changeDetection = readChangeDetection(reader, fields);

  // An error from here to the styles leaves it unknown what the template's elements are.
  const errorsBefore = diagnostics.length;
  if (!standalone) refuseFirstOf(reader, fields, IMPORT_FIELDS);
  const foreignList = standalone ? fields.get('foreignImports') : undefined;
  if (foreignList)
    diagnostics.push(...checkApi(context, 'foreignImports', reader.locate(foreignList)));
  const deferred = fields.get('deferredImports');
  if (deferred?.type === 'ObjectExpression')
    diagnostics.push(...checkApi(context, 'namedDeferBlocks', reader.locate(deferred)));
  const foreignComponents = foreignList ? readForeignImports(reader, foreignList) : new Map();
  const imports = standalone && !context.isolated ? readImports(reader, fields) : NO_IMPORTS;
  const schemas = standalone ? readSchemas(reader, fields) : [];
  const template =
    attempt(diagnostics, () =>
      readTemplate(reader, decorator, fields, new Set(foreignComponents.keys())),
    ) ?? emptyTemplate(reader);
  const animations = fields.get('animations');
  if (animations && has.mixedAnimationsRefused && animatesElements(template)) {
    diagnostics.push(diagnose(CLASSES.twoAnimationSystems, reader.locate(animations), {}));
  }
  diagnostics.push(...checkForeignUse(reader, template, foreignComponents));
  const poisoned = diagnostics.length > errorsBefore;

  const styles = readStyles(reader, fields, template);
  if (!standalone) refuseFirstOf(reader, fields, ['schemas']);
  checkShadowHost(reader, fields, directive.selector ?? '', encapsulation);
  const viewProviders = fields.get('viewProviders');
  const {rootDirs} = context.program.options.language;
  const definition: ComponentRole['definition'] = {
    ...directive,
    kind: 'component',
    template,
    ...styles,
    encapsulation,
    changeDetection,
    foreignComponents,
    rawImports: reader.optionalCode(fields.get('imports')),
    animations: reader.optionalCode(animations),
    viewProviders: viewProviders ? reader.closureSafeCode(viewProviders) : null,
    contextPath: rootDirs
      .map((root) => pathFrom(root, file.path))
      .reduce((best, path) => (path.length < best.length ? path : best)),
    i18nUseExternalIds: context.options.i18nUseExternalIds !== false,
    sourceLocationsPath:
      context.options.enableTemplateSourceLocations && has.templateSourceLocations
        ? pathInRoot(reader, template.source.location.file.path)
        : null,
  };
  const inlining = inlineResources(reader, decorator, fields, definition);
  const replaced = inlining && {decorator, argument: inlining.argument};
  return {
    ...parts,
    kind: 'component',
    decorator,
    definition,
    outline: {...parts.outline, ...imports, schemas, poisoned},
    reflection: readReflection(reader, {signals: true, replaced}),
    debug: debugInfoOf(reader),
    inlined: inlining?.dropped ?? [],
  };
}

function refuseFirstOf(
  reader: DecoratorReader,
  fields: LiteralFields,
  names: readonly string[],
): void {
  for (const field of names) {
    const node = fields.get(field);
    if (!node) continue;
    reader.diagnostics.push(diagnose(CLASSES.needsStandalone, reader.locate(node), {field}));
    return;
  }
}

/** TestBed cannot load files, so its copy of the decorator gets their content instead. */
function inlineResources(
  reader: DecoratorReader,
  {written, args}: Decorator,
  fields: LiteralFields,
  {template, styles}: ComponentRole['definition'],
): {readonly argument: js.Expression; readonly dropped: readonly Node[]} | null {
  const hasStyles = STYLE_FIELDS.some((name) => fields.has(name));
  const literal = args?.length ? bare(args[0]) : null;
  const isKnown = written === 'Component' || reader.context.release.has.aliasedComponentResources;
  if (!isKnown || literal?.type !== 'ObjectExpression') return null;
  if (!hasStyles && !fields.has('templateUrl')) return null;
  const values = new Map<string, js.Expression>();
  const kept = new Set<Node>();
  for (const [name, node] of fields) {
    if (name === 'templateUrl' || STYLE_FIELDS.includes(name)) continue;
    values.set(name, reader.closureSafeCode(node));
    kept.add(node);
  }
  if (fields.has('templateUrl')) values.set('template', js.literal(template.source.text));
  const texts = hasStyles ? styles.filter((text) => /\S/.test(text)) : [];
  if (texts.length > 0) values.set('styles', js.array(texts.map(js.literal)));
  return {
    argument: {kind: 'object', properties: [...values].map(([key, value]) => ({key, value}))},
    dropped: literal.properties.filter(
      (each) =>
        each.type !== 'Property' || !(kept.has(each.value) || stringOf(each.value) !== null),
    ),
  };
}

function pathFrom(root: string, path: string): string {
  return path.startsWith(`${root}/`) ? path.slice(root.length + 1) : relativePath(root, path);
}

function pathInRoot({context}: DecoratorReader, path: string): string | null {
  const {rootDirs} = context.program.options.language;
  const relative = rootDirs.map((root) => pathFrom(root, path));
  return relative.find((each) => !each.startsWith('..')) ?? null;
}

function debugInfoOf(reader: DecoratorReader): DebugMetadata {
  const {file, identity, context} = reader;
  // The line is that of the keyword `class`.
  let offset = identity.location.start;
  while (/\s/.test(file.text[offset - 1])) offset--;
  return {
    kind: 'debug',
    type: identity.reference.value,
    className: identity.name,
    filePath: pathInRoot(reader, file.path),
    lineNumber: file.positionOf(offset).line + 1,
    forbidOrphanRendering: context.options.forbidOrphanComponents === true,
  };
}
