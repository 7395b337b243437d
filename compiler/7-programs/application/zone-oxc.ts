import type {Node} from 'oxc-parser';
import {transformSync} from 'oxc-transform';
import {findNodes, parseScript} from '../../5-generation/link/script.ts';
import {SourceText} from '../../1-foundations/text/source.ts';
import type {Script} from './script.ts';

/**
 * Lowers async functions for Zone.js under Vite, which provides oxc's helpers. oxc lowers by edition of the language, so only a file
 * that needs it goes through. Null for any other.
 */
export function lowerAsync(path: string, text: string, sourcemap: boolean): Script | null {
  if (!text.includes('async')) return null;
  const program = parseScript(new SourceText(path, text));
  if (findNodes(program, text, 'async', isAsync).length === 0) return null;
  const {code, map, errors} = transformSync(path, text, {
    lang: 'js',
    sourceType: 'unambiguous',
    target: 'es2016',
    sourcemap,
  });
  const error = errors.find(({severity}) => severity === 'Error');
  if (error) throw new Error(`${path}: ${error.message}`);
  return {text: code, map: map ? JSON.stringify(map) : null};
}

/** A method's function starts after the word `async`, so the method itself is what counts. */
function isAsync(node: Node): node is Node {
  const owner = node.type === 'MethodDefinition' || node.type === 'Property' ? node.value : node;
  return 'async' in owner && owner.async;
}
