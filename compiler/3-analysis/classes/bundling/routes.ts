/**
 * Tells the server which file a lazy route loads, so that the rendered page can preload its bundle:
 *
 *     {path: 'a', loadComponent: () => import('./a'), ...(ngServerMode ? {ɵentryName: "src/a.ts"} : {})}
 */
import type {Node, ObjectExpression} from 'oxc-parser';
import {quote} from '../../../1-foundations/javascript/escape.ts';
import type {FileFacts} from '../../resolve/facts.ts';
import type {Program} from '../../resolve/program.ts';
import type {Insertion} from '../context.ts';
import {identifierPaths, stringOf} from '../syntax/nodes.ts';

const ON_SERVER = 'typeof ngServerMode !== "undefined" && ngServerMode';

export function routeEntryNames(program: Program, facts: FileFacts): Insertion[] {
  const nameOf = program.bundler?.routeEntryName;
  if (!nameOf) return [];
  const from = facts.file.path;
  const named = new Map<ObjectExpression, string>();
  for (const path of identifierPaths(facts, ['loadComponent', 'loadChildren'])) {
    const [route, property, key] = path.slice(-3);
    if (route.type !== 'ObjectExpression' || property.type !== 'Property') continue;
    if (property.key !== key || property.computed || property.method) continue;
    const specifier = specifierLoadedBy(property.value);
    const loaded = specifier === null ? undefined : program.resolveModule(specifier, from);
    const name = loaded === undefined ? undefined : nameOf(loaded, from);
    if (name !== undefined && !named.has(route)) named.set(route, name);
  }
  const routes = [...named.keys()];
  // The Angular CLI names no route that is written inside one that it has named.
  const isNested = ({start, end}: Node): boolean =>
    routes.some((outer) => outer.start < start && end < outer.end);
  return [...named]
    .filter(([route]) => !isNested(route))
    .map(([{properties}, name]) => ({
      at: properties[properties.length - 1].end,
      text: `, ...(${ON_SERVER} ? { ɵentryName: ${quote(name)} } : {})`,
    }));
}

/** The `x` of a function that returns `import(x)` or `import(x).then(…)`. */
function specifierLoadedBy(loader: Node): string | null {
  let result = resultOf(loader);
  if (result?.type === 'CallExpression' && result.callee.type === 'MemberExpression') {
    const {object, property, computed} = result.callee;
    result = !computed && property.name === 'then' ? object : null;
  }
  return result?.type === 'ImportExpression' ? stringOf(result.source) : null;
}

function resultOf(loader: Node): Node | null {
  const isArrow = loader.type === 'ArrowFunctionExpression';
  if (!isArrow && loader.type !== 'FunctionExpression') return null;
  if (loader.body?.type !== 'BlockStatement') return loader.body;
  const statements = isArrow ? loader.body.body.slice(0, 1) : loader.body.body;
  return statements.find((each) => each.type === 'ReturnStatement')?.argument ?? null;
}
