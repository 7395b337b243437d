/** A component's template, from its decorator or from the file that it names. */
import type {Node} from 'oxc-parser';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {Template} from '../../../2-parsing/template/ast.ts';
import {parseTemplate} from '../../../2-parsing/template/parse.ts';
import {
  computedText,
  literalText,
  wholeFile,
  type EmbeddedText,
} from '../../../1-foundations/text/embedded.ts';
import type {SourceText} from '../../../1-foundations/text/source.ts';
import {fail, type DecoratorReader} from '../decorator-reader.ts';
import {shownText} from '../shown-text.ts';
import {stringOf, type LiteralFields} from '../syntax/nodes.ts';
import type {Decorator} from '../syntax/shape.ts';
import {markersOf} from '../../../2-parsing/interpolation-markers.ts';

/** A path, and the expression at which a missing file is reported. */
export interface ResourceLink {
  readonly url: string;
  readonly node: Node;
}

export function readTemplate(
  reader: DecoratorReader,
  decorator: Decorator,
  fields: LiteralFields,
  foreignTags: ReadonlySet<string>,
): Template {
  const {options, release} = reader.context;
  const [whitespace, markers] = [fields.get('preserveWhitespaces'), fields.get('interpolation')];
  const preserveWhitespaces = whitespace
    ? reader.boolean(whitespace, '`preserveWhitespaces`')
    : options.preserveWhitespaces === true;
  if (markers && reader.strings(markers, '`interpolation`').length !== 2) {
    fail(reader.wrongSyntax(markers, '`interpolation`', 'an array of two strings'));
  }
  const own =
    markers && !release.has.fixedInterpolationMarkers
      ? (markersOf(reader.strings(markers, '`interpolation`')) ??
        fail(
          reader.wrongSyntax(markers, '`interpolation`', 'two markers that are no other syntax'),
        ))
      : undefined;
  const source = templateText(reader, decorator, fields);
  const shown = shownText(source, reader.shape.declaration);
  const template = reader.context.templates.parse(decorator.node, shown, {
    release,
    markers: own,
    preserveWhitespaces,
    legacyMessageIds: options.enableI18nLegacyMessageIdFormat !== false,
    normalizeIcuLineEndings:
      source.origin === 'literal' || options.i18nNormalizeLineEndingsInICUs === true,
    idsIgnoreFormatting: options.i18nPreserveWhitespaceForLegacyExtraction === false,
    selectorless: options.experimentalSelectorless,
    foreignTags,
  });
  return template.source === source ? template : {...template, source};
}

/** What stands in for a template that could not be read. */
export function emptyTemplate(reader: DecoratorReader): Template {
  return parseTemplate(computedText('', reader.identity.location));
}

function templateText(
  reader: DecoratorReader,
  decorator: Decorator,
  fields: LiteralFields,
): EmbeddedText {
  const [url, inline] = [fields.get('templateUrl'), fields.get('template')];
  if (url) {
    const link = {url: reader.string(url, '`templateUrl`'), node: url};
    return wholeFile(loadResource(reader, link, 'template'));
  }
  if (!inline) {
    const {name} = reader.identity;
    fail(diagnose(CLASSES.missingTemplate, reader.locate(decorator.node), {name}));
  }
  const text = stringOf(inline);
  return text === null
    ? computedText(reader.reachableString(inline, '`template`'), reader.locate(inline))
    : literalText(text, reader.locate(inline));
}

export function loadResource(
  reader: DecoratorReader,
  {url, node}: ResourceLink,
  role: string,
): SourceText {
  const {program} = reader.context;
  const path = program.resolveResource(url, reader.file.path);
  const missing = (): Diagnostic =>
    diagnose(CLASSES.resourceNotFound, reader.locate(node), {role, url});
  return (path === undefined ? undefined : program.read(path)) ?? fail(missing());
}
