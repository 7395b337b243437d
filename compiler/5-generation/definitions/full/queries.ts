/** The functions that create a directive's queries and copy their results to its properties. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {DirectiveFields, Query} from '../../../3-analysis/metadata/model.ts';
import {strings} from '../fields.ts';

const QUERY_FLAGS = {descendants: 1, static: 2, emitDistinctChangesOnly: 4} as const;
const RESULT = '_t';

export function contentQueries(
  {name, contentQueries: queries}: DirectiveFields,
  pool: ConstantPool,
  release: Release,
): js.Expression | null {
  if (queries.length === 0) return null;
  const create = creations(queries, 'ɵɵcontentQuery', [js.name('dirIndex')], pool, release);
  return js.fn(`${name}_ContentQueries`, ['rf', 'ctx', 'dirIndex'], passes(create, queries));
}

export function viewQueries(
  {name, viewQueries: queries}: DirectiveFields,
  pool: ConstantPool,
  release: Release,
): js.Expression | null {
  if (queries.length === 0) return null;
  const create = creations(queries, 'ɵɵviewQuery', [], pool, release);
  return js.fn(`${name}_Query`, ['rf', 'ctx'], passes(create, queries));
}

function passes(create: js.Statement[], queries: readonly Query[]): js.Statement[] {
  const inPass = (flag: number): js.Expression => js.binary(js.name('rf'), '&', js.literal(flag));
  return [js.when(inPass(1), create), js.when(inPass(2), refreshes(queries))];
}

const propertyOf = (query: Query): js.Expression => js.member(js.name('ctx'), query.property);

/** One chain of calls for the signal queries, then one for the others; or a call for each. */
function creations(
  queries: readonly Query[],
  instruction: string,
  leading: js.Expression[],
  pool: ConstantPool,
  {has}: Release,
): js.Statement[] {
  const calls = queries.map((query) => {
    const args = [...leading, ...(query.signal ? [propertyOf(query)] : [])];
    args.push(predicateOf(query, pool), js.literal(flagsOf(query)));
    if (query.read) args.push(query.read);
    return {name: query.signal ? `${instruction}Signal` : instruction, args};
  });
  const chains = has.chainedQueries
    ? [`${instruction}Signal`, instruction].map((each) => calls.filter(({name}) => name === each))
    : calls.map((call) => [call]);
  return chains
    .filter((chain) => chain.length > 0)
    .map((chain) => chain.reduce((callee, {args}) => js.call(callee, args), js.core(chain[0].name)))
    .map(js.statement);
}

function flagsOf(query: Query): number {
  let flags = 0;
  for (const flag of ['descendants', 'static', 'emitDistinctChangesOnly'] as const) {
    if (query[flag]) flags |= QUERY_FLAGS[flag];
  }
  return flags;
}

function predicateOf({predicate}: Query, pool: ConstantPool): js.Expression {
  if ('expression' in predicate) {
    return predicate.forwardRef === 'wrapped'
      ? js.call(js.core('resolveForwardRef'), [predicate.expression])
      : predicate.expression;
  }
  const names = predicate.flatMap((list) => list.split(',')).map((name) => name.trim());
  return pool.share(strings(names));
}

/** Each `ɵɵloadQuery` moves to the next query. Signal queries refresh themselves and are skipped. */
function refreshes(queries: readonly Query[]): js.Statement[] {
  const statements: js.Statement[] = [];
  const result = js.name(RESULT);
  const firstList = queries.find((query) => !query.signal);
  let skipped = 0;
  queries.forEach((query, position) => {
    if (query.signal) {
      skipped++;
      if (queries[position + 1]?.signal) return;
      const count = skipped > 1 ? [js.literal(skipped)] : [];
      statements.push(js.statement(js.call(js.core('ɵɵqueryAdvance'), count)));
      skipped = 0;
      return;
    }
    if (query === firstList) statements.push(js.variable(RESULT));
    const load = js.binary(result, '=', js.call(js.core('ɵɵloadQuery')));
    const store = js.binary(
      propertyOf(query),
      '=',
      query.first ? js.member(result, 'first') : result,
    );
    statements.push(
      js.statement(js.binary(js.call(js.core('ɵɵqueryRefresh'), [load]), '&&', store)),
    );
  });
  return statements;
}
