import type {Node} from 'oxc-parser';
import {sameData} from '../../../1-foundations/incremental/same.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Template} from '../../../2-parsing/template/ast.ts';
import {parseTemplate, type TemplateOptions} from '../../../2-parsing/template/parse.ts';

/**
 * A component is read again when a style of its has arrived from the host, or a class that it names
 * has changed. Its template, which is most of that work, then comes out as it was.
 */
export class TemplateCache {
  readonly #last = new WeakMap<Node, {readonly from: unknown; readonly template: Template}>();

  parse(decorator: Node, source: EmbeddedText, options: TemplateOptions): Template {
    const from = [source.text, source.origin, source.location, options];
    const last = this.#last.get(decorator);
    if (last && sameData(last.from, from)) return last.template;
    const template = parseTemplate(source, options);
    this.#last.set(decorator, {from, template});
    return template;
  }
}
