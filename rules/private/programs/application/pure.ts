/**
 * Angular's bundles make their decorators and tables by calls that have no effects but do not say
 * so. Unless they are marked, every application carries the JIT compiler's table of all instructions.
 */
import MagicString from 'magic-string';
import {parseSync, type Node} from 'oxc-parser';
import type {ScriptTransform} from './transforms.ts';

/** Only the packages of the framework and of its components, which are written to allow this. */
const BUNDLE =
  /node_modules\/@angular\/(animations|cdk|common|core|forms|material|platform-browser|router)\/fesm2022\/[^/]+\.mjs$/;

export const markingPure: ScriptTransform = (text, file) => ({
  text: BUNDLE.test(file) ? markPure(text) : text,
});

/** Marks the calls that give top-level variables their values. */
function markPure(text: string): string {
  const edited = new MagicString(text);
  const mark = (node: Node | null): void => {
    if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return;
    edited.appendLeft(node.start, '/* @__PURE__ */ ');
    node.arguments.forEach(mark);
  };
  for (const statement of parseSync('bundle.mjs', text).program.body) {
    if (statement.type === 'VariableDeclaration')
      statement.declarations.forEach(({init}) => mark(init));
  }
  return edited.toString();
}
