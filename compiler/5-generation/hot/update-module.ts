/**
 * The module that gives a running component its new definitions:
 *
 *     export default function App_UpdateMetadata(App, ɵɵnamespaces, NgIf) {
 *       const ɵhmr0 = ɵɵnamespaces[0];
 *       App.ɵfac = …;
 *       App.ɵcmp = ɵhmr0.ɵɵdefineComponent({…});
 *     }
 */
import {transformSync} from 'oxc-transform';
import * as js from '../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../1-foundations/javascript/pool.ts';
import {Printer} from '../../1-foundations/javascript/print.ts';
import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import type {Definition} from '../definitions/definition.ts';
import {unmarked} from '../../3-analysis/classes/edits/unmark.ts';
import type {Captures} from './captures.ts';

const NAMESPACES = 'ɵɵnamespaces';

/** Null if oxc cannot lower it by itself. */
export function updateModule(
  className: string,
  facts: FileFacts,
  {definitions, pool}: {definitions: readonly Definition[]; pool: ConstantPool},
  captures: Captures,
): string | null {
  const modules = [...captures.modules];
  const aliasOf = (module: string): string => `ɵhmr${modules.indexOf(module)}`;
  const body = [
    ...modules.map((module, index) =>
      js.constant(aliasOf(module), js.index(js.name(NAMESPACES), js.literal(index))),
    ),
    ...pool.statements,
    ...definitions.flatMap(({member, statements}) => {
      if (!member) return statements;
      const target = js.member(js.name(className), member.name);
      return [js.statement(js.binary(target, '=', member.value)), ...statements];
    }),
  ];
  const printer = new Printer({
    importName: (module, name) => aliasOf(module) + (name === null ? '' : `.${name}`),
  });
  const params = [className, NAMESPACES, ...captures.locals.keys()];
  const {text} = printer.statement({
    kind: 'function',
    name: `${className}_UpdateMetadata`,
    params,
    body,
  });
  // What was copied from the decorator is still TypeScript.
  const {code, errors, helpersUsed} = transformSync('update.ts', `export default ${text}`, {
    sourceType: 'module',
    target: 'esnext',
  });
  return errors.length > 0 || Object.keys(helpersUsed).length > 0
    ? null
    : unmarked({path: 'update.js', text: code}, facts);
}
