import type * as js from '../javascript/ast.ts';
import type {ConstantPool} from '../javascript/pool.ts';
import type {DirectiveFields} from '../metadata/model.ts';

/** The fields of a directive's definition that come from its `host`. */
export interface CompiledHost {
  readonly hostAttrs: js.Expression | null;
  readonly hostVars: number;
  readonly hostBindings: js.Expression | null;
}

export function compileHost(_directive: DirectiveFields, _pool: ConstantPool): CompiledHost {
  throw new Error('Host bindings are not compiled yet.');
}
