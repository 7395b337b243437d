/** A component's styles, from its decorator, its template and the files that they name. */
import type {Node} from 'oxc-parser';
import {BUNDLING} from '../../../1-foundations/diagnostics/catalogue/bundling.ts';
import {CLASSES} from '../../../1-foundations/diagnostics/catalogue/classes.ts';
import {diagnose} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {StyleRequest} from '../../../1-foundations/host/requests.ts';
import type {Location} from '../../../1-foundations/text/source.ts';
import type {Template} from '../../../2-parsing/template/ast.ts';
import type {ComponentMetadata} from '../../metadata/model.ts';
import {attempt, elementsIn, fail, type DecoratorReader} from '../decorator-reader.ts';
import {elementsOf, type LiteralFields} from '../syntax/nodes.ts';
import {loadResource, type ResourceLink} from './resources.ts';

/** A style as it was written, and where an error in it is reported. */
interface WrittenStyle extends Pick<StyleRequest, 'kind' | 'path' | 'text'> {
  readonly location: Location;
}

/** Files before inline text, and of each the decorator's before the template's. */
export function readStyles(
  reader: DecoratorReader,
  fields: LiteralFields,
  template: Template,
): Required<Pick<ComponentMetadata, 'styles' | 'externalStyles'>> {
  const {program, options} = reader.context;
  const owner = {path: reader.file.path, className: reader.identity.name};
  const styles: string[] = [];
  const externalStyles: string[] = [];
  for (const group of [fileStyles(reader, fields, template), ownStyles(reader, fields, template)]) {
    for (const [order, {location, ...style}] of group.entries()) {
      const isFile = style.kind === 'file';
      const isAsked = isFile || /\S/.test(style.text);
      const answer = isAsked ? program.bundler?.style?.({...style, owner, order}) : undefined;
      if (answer && 'error' in answer) {
        reader.diagnostics.push(diagnose(BUNDLING.styleFailed, location, {reason: answer.error}));
      } else if (options.externalRuntimeStyles && (answer || isFile)) {
        externalStyles.push(answer?.text ?? style.path);
      } else {
        styles.push(answer?.text ?? style.text);
      }
    }
  }
  return {styles, externalStyles};
}

function fileStyles(
  reader: DecoratorReader,
  fields: LiteralFields,
  template: Template,
): WrittenStyle[] {
  const declaredBy = fields.get('templateUrl') ?? fields.get('template');
  const linked = declaredBy ? template.styleUrls.map((url) => ({url, node: declaredBy})) : [];
  return [...styleLinks(reader, fields), ...linked].flatMap((link) => {
    const file = attempt(reader.diagnostics, () => loadResource(reader, link, 'stylesheet'));
    const location = reader.locate(link.node);
    return file ? {kind: 'file', path: file.path, text: file.text, location} : [];
  });
}

function styleLinks(reader: DecoratorReader, fields: LiteralFields): ResourceLink[] {
  const [one, many] = [fields.get('styleUrl'), fields.get('styleUrls')];
  if (one && many) fail(diagnose(CLASSES.styleUrlAndStyleUrls, reader.locate(one), {}));
  const single = (node: Node): ResourceLink => ({
    url: reader.string(node, "A stylesheet's path"),
    node,
  });
  const several = (node: Node): ResourceLink[] =>
    elementsOf(node)?.flatMap((element) =>
      element.type === 'SpreadElement' ? several(element.argument) : single(element),
    ) ?? reader.strings(node, '`styleUrls`').map((url) => ({url, node}));
  if (one) return [single(one)];
  return many ? several(many) : [];
}

function ownStyles(
  reader: DecoratorReader,
  fields: LiteralFields,
  template: Template,
): WrittenStyle[] {
  const written = (kind: WrittenStyle['kind'], texts: readonly string[], location: Location) =>
    texts.map((text) => ({kind, path: location.file.path, text, location}));
  const node = fields.get('styles');
  return [
    ...(node ? written('inline', inlineTexts(reader, node), reader.locate(node)) : []),
    ...written('element', template.styles, template.source.location),
  ];
}

function inlineTexts(reader: DecoratorReader, node: Node): string[] {
  const value = reader.evaluate(node);
  if (typeof value === 'string') return [value];
  for (const each of elementsIn(value) ?? [value]) reader.requireReachable(each, '`styles`');
  return reader.strings(node, '`styles`', value);
}
