/** The attributes `i18n` and `i18n-name`, which mark what is to be translated. */
import {SYNTAX} from '../../1-foundations/diagnostics/catalogue/syntax.ts';
import {isTrustedTypesSink} from '../dom/security.ts';
import type {MarkupAttribute, MarkupNode} from '../html/ast.ts';
import type {Reporter} from '../report.ts';

const PREFIX = 'i18n-';

export function isMark({name}: MarkupAttribute): boolean {
  return name === 'i18n' || name.startsWith(PREFIX);
}

/** Labels by the name of the attribute that they mark. The key of the element's own is null. */
export function labelsOf(attributes: readonly MarkupAttribute[]): Map<string | null, string> {
  const labels = new Map<string | null, string>();
  for (const {name, data} of attributes) {
    if (name.startsWith(PREFIX)) labels.set(name.slice(PREFIX.length), data?.value ?? '');
    else if (name === 'i18n' && !labels.has(null)) labels.set(null, data?.value ?? '');
  }
  return labels;
}

/** Reports the marks on attributes whose value the browser runs or parses as markup. */
export function checkMarks(nodes: readonly MarkupNode[], reporter: Reporter): void {
  for (const node of nodes) {
    if (node.kind !== 'element' && node.kind !== 'block') continue;
    for (const attribute of node.kind === 'element' ? node.attributes : []) {
      if (!attribute.name.startsWith(PREFIX)) continue;
      const name = attribute.name.slice(PREFIX.length);
      const {release} = reporter;
      const isHandler = release.has.translatedEventHandlersRefused && /^on(?!ly$)./is.test(name);
      if (isHandler || isTrustedTypesSink(node.name, name, release)) {
        reporter.error(SYNTAX.untranslatableAttribute, attribute, {name});
      }
    }
    checkMarks(node.children, reporter);
  }
}
