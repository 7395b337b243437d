/** A component's template and styles, from its decorator or from the files that it names. */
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
import {attempt, elementsIn, fail, type DecoratorReader} from '../decorator-reader.ts';
import {shownText} from '../shown-text.ts';
import {elementsOf, stringOf, type LiteralFields} from '../syntax/nodes.ts';
import type {Decorator} from '../syntax/shape.ts';

/** A path, and the expression at which a missing file is reported. */
interface Link {
  readonly url: string;
  readonly node: Node;
}

export function readTemplate(
  reader: DecoratorReader,
  decorator: Decorator,
  fields: LiteralFields,
  foreignTags: ReadonlySet<string>,
): Template {
  const {options} = reader.context;
  const [whitespace, markers] = [fields.get('preserveWhitespaces'), fields.get('interpolation')];
  const preserveWhitespaces = whitespace
    ? reader.boolean(whitespace, '`preserveWhitespaces`')
    : options.preserveWhitespaces === true;
  if (markers && reader.strings(markers, '`interpolation`').length !== 2) {
    fail(reader.wrongSyntax(markers, '`interpolation`', 'an array of two strings'));
  }
  const source = templateText(reader, decorator, fields);
  const template = parseTemplate(shownText(source, reader.shape.declaration), {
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
    return wholeFile(load(reader, link, 'template'));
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

function load(reader: DecoratorReader, {url, node}: Link, role: string): SourceText {
  const {program} = reader.context;
  const path = program.resolveResource(url, reader.file.path);
  const missing = (): Diagnostic =>
    diagnose(CLASSES.resourceNotFound, reader.locate(node), {role, url});
  return (path === undefined ? undefined : program.read(path)) ?? fail(missing());
}

/** Files before inline text, and of each the decorator's before the template's. */
export function readStyles(
  reader: DecoratorReader,
  fields: LiteralFields,
  template: Template,
): string[] {
  const declaredBy = fields.get('templateUrl') ?? fields.get('template');
  const linked = declaredBy ? template.styleUrls.map((url) => ({url, node: declaredBy})) : [];
  const files = [...styleLinks(reader, fields), ...linked].flatMap(
    (link) => attempt(reader.diagnostics, () => load(reader, link, 'stylesheet').text) ?? [],
  );
  return [...files, ...inlineStyles(reader, fields.get('styles')), ...template.styles];
}

function styleLinks(reader: DecoratorReader, fields: LiteralFields): Link[] {
  const [one, many] = [fields.get('styleUrl'), fields.get('styleUrls')];
  if (one && many) fail(diagnose(CLASSES.styleUrlAndStyleUrls, reader.locate(one), {}));
  const single = (node: Node): Link => ({url: reader.string(node, "A stylesheet's path"), node});
  const several = (node: Node): Link[] =>
    elementsOf(node)?.flatMap((element) =>
      element.type === 'SpreadElement' ? several(element.argument) : single(element),
    ) ?? reader.strings(node, '`styleUrls`').map((url) => ({url, node}));
  if (one) return [single(one)];
  return many ? several(many) : [];
}

function inlineStyles(reader: DecoratorReader, node: Node | undefined): string[] {
  if (!node) return [];
  const value = reader.evaluate(node);
  if (typeof value === 'string') return [value];
  for (const each of elementsIn(value) ?? [value]) reader.requireReachable(each, '`styles`');
  return reader.strings(node, '`styles`', value);
}
