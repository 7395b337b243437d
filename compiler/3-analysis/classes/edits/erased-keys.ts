/**
 * In `interface State {[KEY]: Books}`, TypeScript takes `KEY` for a use of its import, so that the
 * module still runs. oxc erases the member and the import with it.
 */
import type {Node} from 'oxc-parser';
import type {FileFacts} from '../../resolve/facts.ts';
import {nodesAt} from '../../resolve/nodes.ts';
import type {AnalysisContext} from '../context.ts';
import type {SourceEdit} from '../result.ts';
import {keeping} from './imports.ts';

const COMPUTED_KEY = /\[\s*([^\s[\]'",()]+)\s*\]\s*[?:(<]/g;

export function keepErasedKeys({resolver}: AnalysisContext, facts: FileFacts): SourceEdit[] {
  const edits: SourceEdit[] = [];
  for (const {1: written, index} of facts.file.text.matchAll(COMPUTED_KEY)) {
    const [root, member = ''] = written.split('.');
    const imported = facts.imports.get(root);
    if (!imported || imported.typeOnly) continue;
    const path = nodesAt(facts.program, index);
    const owner = path.findLast((node) => 'key' in node);
    if (!owner || !isErasedAt(owner, index) || path.some(isAmbient)) continue;
    if (facts.scopeOf(root, index, 'value') !== facts.topLevel) continue;
    const kind = resolver.exportKind(imported.module, imported.name ?? member, facts.file.path);
    if (kind !== 'type') edits.push(keeping(facts, written));
  }
  return edits;
}

/** Whether the node is a member that leaves no code, and the bracket opens its key. */
function isErasedAt(node: Node, bracket: number): boolean {
  return node.type.startsWith('TS') && 'key' in node && bracket < node.key.start;
}

function isAmbient(node: Node): boolean {
  return 'declare' in node && node.declare === true;
}
