import {type Node, Visitor} from 'oxc-parser';
import {parseProgram} from '../../../compiler/1-foundations/javascript/parse.ts';
import {SourceText} from '../../../compiler/1-foundations/text/source.ts';

/**
 * The plain strings under `styles` in the decorators of a source. The compiler later looks each of
 * a component's styles up among them, and reports one that is computed.
 */
export function inlineStylesOf(path: string, text: string): string[] {
  if (!text.includes('styles')) return [];
  const found: string[] = [];
  const collect = (node: Node | null): void => {
    if (node?.type === 'ArrayExpression') node.elements.forEach(collect);
    if (node?.type === 'Literal' && typeof node.value === 'string') found.push(node.value);
    if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
      found.push(node.quasis[0].value.cooked ?? '');
    }
  };
  const {program} = parseProgram(new SourceText(path, text), {preserveParens: false});
  new Visitor({
    Decorator({expression}) {
      const [metadata] = expression.type === 'CallExpression' ? expression.arguments : [];
      for (const each of metadata?.type === 'ObjectExpression' ? metadata.properties : []) {
        if (each.type !== 'Property') continue;
        const {key, value} = each;
        if ((key.type === 'Identifier' ? key.name : 'value' in key && key.value) === 'styles')
          collect(value);
      }
    },
  }).visit(program);
  return found;
}
