import type * as js from '../javascript/ast.ts';
import type {ConstantPool} from '../javascript/pool.ts';
import type {ComponentMetadata} from '../metadata/model.ts';
import type {DeferBlock} from '../syntax/template/ast.ts';

/** The fields of a component's definition that come from its template. */
export interface CompiledTemplate {
  readonly decls: number;
  readonly vars: number;
  readonly consts: js.Expression | null;
  readonly template: js.Expression;
  readonly ngContentSelectors: js.Expression | null;
}

/** The function that loads each block's dependencies, or the one that serves every block. */
export type DeferResolvers =
  | {readonly per: 'block'; readonly functions: ReadonlyMap<DeferBlock, js.Expression>}
  | {readonly per: 'component'; readonly reference: js.Expression | null};

export function compileTemplate(
  _component: ComponentMetadata,
  _pool: ConstantPool,
  _resolvers: DeferResolvers,
): CompiledTemplate {
  throw new Error('Templates are not compiled yet.');
}
