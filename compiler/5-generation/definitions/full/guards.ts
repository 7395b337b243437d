import * as js from '../../../1-foundations/javascript/build.ts';

/** `(typeof flag === "undefined" || flag) && call;`, which a production build removes. */
export function guarded(flag: 'ngDevMode' | 'ngJitMode', call: js.Expression): js.Statement {
  const type: js.Expression = {kind: 'unary', operator: 'typeof', operand: js.name(flag)};
  const enabled = js.binary(js.binary(type, '===', js.literal('undefined')), '||', js.name(flag));
  return js.statement(js.binary(enabled, '&&', call));
}
