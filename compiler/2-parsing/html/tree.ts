import {SELECTORLESS} from '../../1-foundations/diagnostics/catalogue/selectorless.ts';
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {LIMITS} from '../../1-foundations/text/limits.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import {namespaceOf, withoutNamespace} from '../dom/names.ts';
import {isDomElement} from '../dom/schema.ts';
import {lastOf} from '../lists.ts';
import {fault, type Reporter} from '../report.ts';
import type {MarkupBlock, MarkupElement, MarkupIcu, MarkupNode, MarkupText} from './ast.ts';
import type {Dialect} from './dialect.ts';
import {hasSpecialRules, rulesOf, type ElementRules} from './elements.ts';
import {qualify} from './tags.ts';
import {tokenizeMarkup} from './tokenizer.ts';
import type {CloseTag, MarkupToken, OpenBlock, OpenIcu, OpenTag, TagName} from './tokens.ts';

/** The tree of the reporter's text. If errors were reported, it is not to be relied on. */
export function parseMarkup(dialect: Dialect, reporter: Reporter): MarkupNode[] {
  const tokens = tokenizeMarkup(dialect, reporter);
  try {
    return new TreeBuilder(tokens, reporter, 0).build(0, tokens.length - 1);
  } catch (thrown) {
    reporter.caught(thrown);
    return [];
  }
}

interface Frame {
  readonly node: MarkupElement | MarkupBlock;
  /** Null for a block. */
  readonly rules: ElementRules | null;
  /** The namespace that elements inside it inherit. */
  readonly namespace: string;
}

/** Builds the template, or one case of an ICU message: no tag reaches across a case's braces. */
class TreeBuilder {
  readonly #tokens: readonly MarkupToken[];
  readonly #reporter: Reporter;
  readonly #outerDepth: number;
  readonly #roots: MarkupNode[] = [];
  readonly #open: Frame[] = [];
  #index = 0;

  constructor(tokens: readonly MarkupToken[], reporter: Reporter, outerDepth: number) {
    this.#tokens = tokens;
    this.#reporter = reporter;
    this.#outerDepth = outerDepth;
  }

  build(from: number, to: number): MarkupNode[] {
    for (this.#index = from; this.#index < to;) this.#take(this.#tokens[this.#index++]);
    for (const {node} of this.#open) {
      if (node.kind === 'block')
        this.#reporter.error(SYNTAX.unclosedBlock, node, {name: node.name});
    }
    return this.#roots;
  }

  #take(token: MarkupToken): void {
    switch (token.kind) {
      case 'openTag':
        return this.#openTag(token);
      case 'closeTag':
        return this.#closeTag(token);
      case 'text':
        return this.#text(token);
      case 'comment':
      case 'let':
        this.#leaveVoid();
        return this.#append(token);
      case 'openBlock':
        return this.#openBlock(token);
      case 'closeBlock':
        return this.#closeBlock(token);
      case 'openIcu':
        return this.#icu(token);
      case 'broken': {
        const isLet = this.#reporter.source.text.startsWith('@let', token.start);
        return this.#reporter.error(
          isLet ? SYNTAX.incompleteLet : SYNTAX.incompleteBlock,
          token,
          {},
        );
      }
      // The parts of an ICU message come here only after an error in it.
      case 'openCase':
      case 'closeCase':
      case 'closeIcu':
      case 'declaration':
      case 'end':
        return;
    }
  }

  get #top(): Frame | undefined {
    return lastOf(this.#open);
  }

  #append(node: MarkupNode): void {
    (this.#top?.node.children ?? this.#roots).push(node);
  }

  #leaveVoid(): void {
    if (this.#top?.rules?.isVoid) this.#open.pop();
  }

  #depthInside(opener: Span): number {
    const depth = this.#outerDepth + this.#open.length + 1;
    if (depth <= LIMITS.templateDepth) return depth;
    throw fault(SYNTAX.templateTooDeep, opener, {limit: LIMITS.templateDepth});
  }

  #text(text: MarkupText): void {
    this.#leaveVoid();
    const parent = this.#top;
    const isFirst = parent?.rules?.dropsLineBreak && parent.node.children.length === 0;
    if (isFirst && text.value.startsWith('\n') && text.start > text.fullStart) {
      const value = text.value.slice(1);
      const verbatim = text.verbatim.startsWith('\n') ? text.verbatim.slice(1) : text.verbatim;
      if (value) this.#append({...text, value, verbatim, dropsLineBreak: true});
    } else if (text.value) {
      this.#append(text);
    }
  }

  #namespaceOf({prefix, name}: TagName): string {
    return prefix || rulesOf(name).namespace || (this.#top?.namespace ?? '');
  }

  #openTag(tag: OpenTag): void {
    const {start, end, attributes, component, directives, ending} = tag;
    const prefix = this.#namespaceOf(tag);
    const name = qualify(prefix, tag.name);
    // The host of a selectorless component neither closes elements nor is closed by them.
    const rules = rulesOf(component ? '' : name);
    const openSpan = {start, end};
    const closeSpan = ending === '/>' ? openSpan : null;
    this.#checkTag(tag, name);

    const outer = this.#top?.rules;
    if (outer && (outer.isVoid || (!component && isClosedBy(outer, name)))) this.#open.pop();
    this.#depthInside(tag);
    const node: MarkupElement = {
      kind: 'element',
      start,
      end,
      name,
      attributes,
      component,
      directives,
      openSpan,
      closeSpan,
      children: [],
    };
    this.#append(node);
    if (this.#outerDepth > 0 && (component || directives.length > 0)) {
      this.#reporter.error(SELECTORLESS.misplaced, tag, {place: 'inside an ICU message'});
    }
    if (ending !== '>') return;
    this.#open.push({node, rules, namespace: tag.name === 'foreignObject' ? '' : prefix});
  }

  #checkTag(tag: OpenTag, name: string): void {
    const reporter = this.#reporter;
    for (let index = 0; index < tag.attributes.length; index++) {
      const {name: attribute, nameSpan} = tag.attributes[index];
      const hasColon = attribute.startsWith(':') && reporter.source.text[nameSpan.start] === ':';
      if (hasColon && reporter.release.has.strictColons) {
        reporter.error(SYNTAX.leadingColon, nameSpan, {name: attribute});
      }
    }
    if (tag.ending === 'broken')
      reporter.error(SYNTAX.unterminatedTag, tag, {name: tag.component ?? tag.name});
    if (tag.ending !== '/>' || tag.component || namespaceOf(name) || rulesOf(name).isVoid) return;
    if (hasSpecialRules(name) || isDomElement(name, reporter.release))
      reporter.error(SYNTAX.selfClosed, tag, {name});
  }

  #closeTag(tag: CloseTag): void {
    const name = qualify(this.#namespaceOf(tag), tag.name);
    if (!tag.component && rulesOf(name).isVoid)
      return this.#reporter.error(SYNTAX.voidClosed, tag, {name});
    if (!this.#close(tag, name, tag.component)) {
      this.#reporter.error(SYNTAX.unexpectedCloseTag, tag, {
        name: tag.component ?? withoutNamespace(name),
      });
    }
  }

  #openBlock({start, end, name, nameSpan, parameters, ending}: OpenBlock): void {
    this.#leaveVoid();
    const openSpan = {start, end};
    const closeSpan = ending === 'bodiless' ? {start: end, end} : null;
    this.#depthInside(openSpan);
    const node: MarkupBlock = {
      kind: 'block',
      start,
      end,
      name,
      nameSpan,
      parameters,
      openSpan,
      closeSpan,
      children: [],
    };
    this.#append(node);
    if (!closeSpan) this.#open.push({node, rules: null, namespace: this.#top?.namespace ?? ''});
  }

  #closeBlock(brace: Span): void {
    this.#leaveVoid();
    if (!this.#close(brace, null, null)) this.#reporter.error(SYNTAX.unexpectedBrace, brace, {});
  }

  /**
   * Closes the innermost element called `name`, or block if that is null, and all inside it.
   * Tells whether there was one and nothing inside needed a closing of its own.
   */
  #close({start, end}: Span, name: string | null, component: string | null): boolean {
    const open = this.#open;
    let orderly = true;
    for (let index = open.length - 1; index >= 0; index--) {
      const {node, rules} = open[index];
      if (
        node.kind === 'block' ? name === null : node.name === name && node.component === component
      ) {
        node.closeSpan = {start, end};
        node.end = end;
        while (open.length > index) open.pop();
        return orderly;
      }
      if (!rules?.endsWithParent) orderly = false;
    }
    return false;
  }

  /** As in ngc, an ICU message straight after a void element becomes that element's child. */
  #icu(opener: OpenIcu): void {
    const tokens = this.#tokens;
    const reporter = this.#reporter;
    const depth = this.#depthInside(opener);
    const cases: MarkupIcu['cases'][number][] = [];
    let token = tokens[this.#index];
    for (; token.kind === 'openCase'; token = tokens[this.#index]) {
      if (token.closer < 0) {
        this.#index = tokens.length - 1;
        return reporter.error(SYNTAX.unclosedIcu, token, {});
      }
      const errors = reporter.diagnostics.length;
      const children = new TreeBuilder(tokens, reporter, depth).build(
        this.#index + 1,
        token.closer,
      );
      this.#index = token.closer + 1;
      if (reporter.diagnostics.length > errors) return;
      cases.push({value: token.value, children});
    }
    if (token.kind !== 'closeIcu') return reporter.error(SYNTAX.unclosedIcu, token, {});
    this.#index++;
    const {start, value, type} = opener;
    this.#append({kind: 'icu', start, end: token.end, value, type, cases});
  }
}

function isClosedBy({closedBy}: ElementRules, name: string): boolean {
  return closedBy.length > 0 && closedBy.includes(name.toLowerCase());
}
