import type {MarkupBlock} from '../../html/ast.ts';
import type {Block} from '../ast.ts';
import type {TemplateContext} from '../context.ts';

/** What all blocks have. With `followers`, its span reaches to the end of the last of them. */
export function bodyOf<Kind extends string>(
  kind: Kind,
  block: MarkupBlock,
  context: TemplateContext,
  followers: readonly MarkupBlock[] = [],
): Block<Kind> {
  const {start, nameSpan, openSpan, closeSpan} = block;
  const {end} = followers.at(-1) ?? block;
  const i18n = context.messages.placeholderOf(block);
  return {kind, start, end, nameSpan, openSpan, closeSpan, i18n, children: context.children(block)};
}
