import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import type {MarkupBlock, MarkupElement, MarkupLet, MarkupNode} from '../html/ast.ts';
import {withoutBlankText} from '../html/whitespace.ts';
import {Messages, type MessageOptions} from '../i18n/messages.ts';
import {finished} from '../lists.ts';
import type {Reporter} from '../report.ts';
import type {Let, NamedClass, TemplateNode} from './ast.ts';
import {buildBlock, followersOf} from './blocks/index.ts';
import {parseCode} from './blocks/parameters.ts';
import type {TemplateContext} from './context.ts';
import {buildElement} from './element.ts';
import {buildIcu, buildText, isBlank} from './text.ts';

/** Gives markup its Angular meaning. */
export class TemplateBuilder implements TemplateContext {
  readonly reporter: Reporter;
  readonly messages: Messages;
  readonly ngContentSelectors: string[] = [];
  readonly styles: string[] = [];
  readonly styleUrls: string[] = [];
  readonly namedClasses: NamedClass[] = [];
  collapses: boolean;
  inMessage = false;

  constructor(reporter: Reporter, options: MessageOptions) {
    this.reporter = reporter;
    this.messages = new Messages(reporter, options);
    this.collapses = !options.preserveWhitespaces;
  }

  roots(nodes: readonly MarkupNode[]): readonly TemplateNode[] {
    return this.#siblings(this.collapses ? withoutBlankText(nodes, true) : nodes);
  }

  visibleChildren({children}: MarkupElement | MarkupBlock): readonly MarkupNode[] {
    return this.collapses && children.length > 0 ? withoutBlankText(children) : children;
  }

  children(parent: MarkupElement | MarkupBlock): readonly TemplateNode[] {
    return this.#siblings(this.visibleChildren(parent));
  }

  #siblings(nodes: readonly MarkupNode[]): readonly TemplateNode[] {
    const built: TemplateNode[] = [];
    for (let index = 0; index < nodes.length;) {
      const node = nodes[index++];
      let result: TemplateNode | null = null;
      switch (node.kind) {
        case 'element':
          result = buildElement(node, this);
          break;
        case 'text':
          result = buildText(node, this);
          break;
        case 'icu':
          result = buildIcu(node, this);
          break;
        case 'let':
          result = this.#let(node);
          break;
        case 'block': {
          const followers: MarkupBlock[] = [];
          index = this.#takeFollowers(node, nodes, index, followers);
          result = buildBlock(node, followers, this);
          break;
        }
        case 'comment':
          break;
      }
      if (result) built.push(result);
    }
    return finished(built);
  }

  /**
   * Collects the blocks that continue `leader`, such as `@else`, and gives the index after them.
   * Blank text is taken too, even after the last one and where white space is preserved.
   */
  #takeFollowers(
    leader: MarkupBlock,
    nodes: readonly MarkupNode[],
    from: number,
    followers: MarkupBlock[],
  ): number {
    const names = followersOf(leader.name);
    let index = from;
    for (; names.length > 0 && index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === 'block' && names.includes(node.name)) followers.push(node);
      else if (!isBlank(node, this)) break;
    }
    return index;
  }

  #let({start, end, name, nameSpan, value: code}: MarkupLet): Let {
    const errors = this.reporter.diagnostics.length;
    const value = parseCode(code, this.reporter);
    if (value.kind === 'empty' && this.reporter.diagnostics.length === errors) {
      this.reporter.error(SYNTAX.emptyLet, code, {});
    }
    return {kind: 'let', start, end, name, nameSpan, value};
  }
}
