/**
 * An interpolation's text as it counts for message ids under
 * `i18nPreserveWhitespaceForLegacyExtraction: false`. The form is ngc's, losses included: it
 * leaves out the arguments of pipes and a leading `this.`.
 */
import type {TemplateExpression, ObjectProperty, Spread} from '../expression/ast.ts';
import {withoutComment} from '../expression/parse.ts';
import {ExpressionParser} from '../expression/parser.ts';
import {TokenReader} from '../expression/tokens.ts';
import {Fault} from '../report.ts';
import type {Release} from '../../1-foundations/releases/release.ts';

/** Text that does not parse stays as it is. Its error is reported when the template is built. */
export function normalizedExpression(text: string, release: Release): string {
  try {
    return print(
      new ExpressionParser(
        new TokenReader(withoutComment({text, start: 0}, release), release),
        false,
      ).parse(),
    );
  } catch (thrown) {
    if (thrown instanceof Fault) return text;
    throw thrown;
  }
}

function print(node: TemplateExpression): string {
  switch (node.kind) {
    case 'empty':
      return '';
    case 'this':
      return 'this';
    case 'identifier':
      return node.name;
    case 'literal':
      return typeof node.value === 'string'
        ? `'${node.value.replaceAll("'", "\\'")}'`
        : String(node.value);
    case 'regex':
      return `/${node.body}/${node.flags}`;
    case 'array':
      return `[${node.elements.map(print).join(', ')}]`;
    case 'object':
      return `{${node.properties.map(printProperty).join(', ')}}`;
    case 'spread':
      return `...${print(node.operand)}`;
    case 'member':
      if (node.object.kind === 'this' && !node.optional) return node.name;
      return `${print(node.object)}${node.optional ? '?.' : '.'}${node.name}`;
    case 'index':
      return `${print(node.object)}${node.optional ? '?.' : ''}[${print(node.key)}]`;
    case 'call':
      return `${print(node.callee)}${node.optional ? '?.' : ''}(${node.args.map(print).join(', ')})`;
    case 'pipe':
      return `${print(node.input)} | ${node.name}`;
    case 'unary':
      return prefixed(node.operator, print(node.operand));
    case 'update':
      return node.prefix
        ? prefixed(node.operator, print(node.operand))
        : print(node.operand) + node.operator;
    case 'nonNull':
      return `${print(node.operand)}!`;
    case 'parenthesized':
      return `(${print(node.operand)})`;
    case 'binary':
      return `${print(node.left)} ${node.operator} ${print(node.right)}`;
    case 'assignment':
      return `${print(node.target)} ${node.operator} ${print(node.value)}`;
    case 'conditional':
      return `${print(node.test)} ? ${print(node.whenTrue)} : ${print(node.whenFalse)}`;
    case 'template': {
      const rest = node.expressions.map(
        (each, index) => `\${${print(each)}}${node.texts[index + 1]}`,
      );
      return `${node.tag ? print(node.tag) : ''}\`${node.texts[0]}${rest.join('')}\``;
    }
    case 'arrow': {
      const params = node.params.map(({name}) => name).join(', ');
      return `${node.params.length === 1 ? params : `(${params})`} => ${print(node.body)}`;
    }
    case 'chain':
      return node.expressions.map(print).join('; ');
  }
}

function printProperty(property: ObjectProperty | Spread): string {
  if (property.kind === 'spread') return `...: ${print(property.operand)}`;
  const {key, quoted, value} = property;
  return `${quoted ? `'${key.name}'` : key.name}: ${print(value)}`;
}

function prefixed(operator: string, operand: string): string {
  const isWord = operator === 'typeof' || operator === 'void';
  const wouldFuse = operator !== '!' && operand.startsWith(operator[0]);
  return isWord || wouldFuse ? `${operator} ${operand}` : operator + operand;
}
