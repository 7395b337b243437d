import type {MarkupBlock, MarkupElement, MarkupNode} from '../html/ast.ts';
import type {Messages} from '../i18n/messages.ts';
import type {Reporter} from '../report.ts';
import type {NamedClass, TemplateNode} from './ast.ts';

/** What the builders of elements and blocks share while one template is built. */
export interface TemplateContext {
  readonly reporter: Reporter;
  readonly messages: Messages;
  readonly ngContentSelectors: string[];
  readonly styles: string[];
  readonly styleUrls: string[];
  readonly namedClasses: NamedClass[];
  /** Whether white space collapses where the builder now is. */
  collapses: boolean;
  inMessage: boolean;
  /** The children of a node, without the blank text that is not rendered. */
  visibleChildren(parent: MarkupElement | MarkupBlock): readonly MarkupNode[];
  children(parent: MarkupElement | MarkupBlock): readonly TemplateNode[];
}
