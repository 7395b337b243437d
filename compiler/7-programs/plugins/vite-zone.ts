/** Lowers async functions for Zone.js under Vite, which provides oxc's helpers. */
import type {CallExpression, Node} from 'oxc-parser';
import * as oxc from 'oxc-transform';
import type {Logger, Plugin} from 'vite';
import manifest from '../../../package.json' with {type: 'json'};
import {quote} from '../../1-foundations/javascript/escape.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import {dottedName} from '../../3-analysis/resolve/nodes.ts';
import {findNodes, parseScript} from '../../5-generation/link/script.ts';
import type {Script} from '../application/script.ts';
import {pathOf} from './vite-packages.ts';

/** oxc declares a `const enum`, which a file that is compiled by itself cannot name. */
const LIBRARY: object = oxc;
const HELPER_MODES: Record<'External' | 'Runtime', oxc.HelperMode> = Reflect.get(
  LIBRARY,
  'HelperMode',
);

/** Comes after Vite has turned TypeScript into JavaScript. */
export const loweringAsync = (isTest: () => boolean = () => false): Plugin => ({
  name: `trellis:zone@${manifest.version}`,
  transform: {
    filter: {
      id: {include: /\.[cm]?[jt]sx?(?:\?|$)/, exclude: [/^\0/, /[\\/]vite[\\/]dist[\\/]/]},
      code: 'async',
    },
    handler(code, id) {
      const lowered = lowerAsync(pathOf(id), code, isTest());
      return lowered ? {code: lowered.text, map: lowered.map} : null;
    },
  },
});

/** oxc lowers by edition of the language, so only a file that needs it goes through. Null for any other. */
function lowerAsync(path: string, text: string, isTest: boolean): Script | null {
  const program = parseScript(new SourceText(path, text));
  if (findNodes(program, text, 'async', isAsync).length === 0) return null;
  const hoisted = isTest ? findNodes(program, text, 'vi', isHoisted).at(0)?.node : undefined;
  const {code, map, errors, helpersUsed} = oxc.transformSync(path, text, {
    lang: 'js',
    sourceType: 'unambiguous',
    target: 'es2016',
    sourcemap: true,
    helpers: {mode: HELPER_MODES[hoisted ? 'External' : 'Runtime']},
  });
  const error = errors.find(({severity}) => severity === 'Error');
  if (error) throw new Error(`${path}: ${error.message}`);
  if (!hoisted) return {text: code, map: JSON.stringify(map)};
  return {
    text: `${hoistedHelpers(hoisted, helpersUsed)}\n${code}`,
    map: JSON.stringify({...map, mappings: `;${map?.mappings}`}),
  };
}

/** A method's function starts after the word `async`, so the method itself is what counts. */
function isAsync(node: Node): node is Node {
  const owner = node.type === 'MethodDefinition' || node.type === 'Property' ? node.value : node;
  return 'async' in owner && owner.async;
}

function isHoisted(node: Node): node is CallExpression {
  const [object, method] = (node.type === 'CallExpression' && dottedName(node.callee)) || [];
  return (object === 'vi' || object === 'vitest') && (method === 'mock' || method === 'hoisted');
}

/** Vitest runs a `vi.mock()` before the file's imports, so the helpers must come before that. */
function hoistedHelpers({callee}: CallExpression, helpers: Record<string, string>): string {
  const fields = Object.entries(helpers).map(
    ([name, module]) => `${name}: (await import(${quote(module)})).default`,
  );
  return `const babelHelpers = await ${dottedName(callee)?.[0]}.hoisted(async () => ({${fields.join(', ')}}));`;
}

/** Vite then fails here and there, with messages that do not say why. */
export function warnOfZoneInProcess(logger: Logger): void {
  if (!('Zone' in globalThis)) return;
  logger.warnOnce(
    "Zone.js has replaced Promise in Vite's own process, which breaks its optimizer and Sass. While developing, render without Zone.js: import 'zone.js/node' in the production server alone.",
  );
}
