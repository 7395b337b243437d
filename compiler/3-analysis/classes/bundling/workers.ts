/**
 * Points a web worker at its bundle, which is a module:
 *
 *     new Worker(new URL('./a.worker', import.meta.url))
 *     new Worker(new URL("worker-1234.js", import.meta.url), { type: "module" })
 */
import type {Node} from 'oxc-parser';
import {BUNDLING} from '../../../1-foundations/diagnostics/catalogue/bundling.ts';
import {diagnose, type Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import {quote} from '../../../1-foundations/javascript/escape.ts';
import {directoryOf, resolvePath} from '../../../1-foundations/text/paths.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import type {Program} from '../../resolve/program.ts';
import type {Insertion} from '../context.ts';
import {identifierPaths, stringOf} from '../syntax/nodes.ts';

export function workerUrls(
  {bundler}: Program,
  facts: FileFacts,
): {insertions: Insertion[]; diagnostics: Diagnostic[]} {
  const insertions: Insertion[] = [];
  const diagnostics: Diagnostic[] = [];
  if (!bundler?.workerUrl) return {insertions, diagnostics};
  const {file} = facts;
  for (const path of identifierPaths(facts, ['Worker', 'SharedWorker'])) {
    const [creation, name] = path.slice(-2);
    if (creation.type !== 'NewExpression' || creation.callee !== name) continue;
    const [first, ...options] = creation.arguments;
    const literal = first && options.length < 2 ? relativeUrlIn(first) : null;
    const url = literal && stringOf(literal);
    if (!literal || url === null) continue;
    const target = resolvePath(directoryOf(file.path), `./${url}`);
    const answer = bundler.workerUrl({url, fromPath: file.path, path: target});
    if (answer && 'error' in answer) {
      const reason = answer.error;
      diagnostics.push(diagnose(BUNDLING.workerFailed, file.locate(literal), {url, reason}));
    } else if (answer && answer.text !== url) {
      insertions.push({at: literal.start, until: literal.end, text: quote(answer.text)});
      if (options.length === 0) insertions.push({at: first.end, text: ', { type: "module" }'});
    }
  }
  return {insertions, diagnostics};
}

/** The `x` of `new URL(x, import.meta.url)`. */
function relativeUrlIn(node: Node): Node | null {
  if (node.type !== 'NewExpression' || node.arguments.length !== 2) return null;
  const [url, base] = node.arguments;
  const isOwnUrl =
    base.type === 'MemberExpression' &&
    !base.computed &&
    base.object.type === 'MetaProperty' &&
    base.property.name === 'url';
  return isOwnUrl && node.callee.type === 'Identifier' && node.callee.name === 'URL' ? url : null;
}
