/** The `extraChecks` of a manifest. Each returns what is wrong with a generated file. */
import {parseSync, Visitor, type VisitorObject} from 'oxc-parser';
import {dottedName, keyName} from '../compiler/3-analysis/resolve/nodes.ts';

export type CheckName = keyof typeof CHECKS;
export type ExtraCheck = readonly [name: CheckName, text?: string, count?: number];

const CHECKS = {
  verifyUniqueFactory(code: string, type = ''): string[] {
    const {length} = functionNames(code).filter((name) => name === `${type}_Factory`);
    return length === 1 ? [] : [`There are ${length} functions named ${type}_Factory, not one.`];
  },

  verifyUniqueFunctions(code: string, pattern = '', count?: number): string[] {
    const names = functionNames(code).filter((name) => new RegExp(pattern).test(name));
    const faults = repeated(names).map((name) => `Several functions are named ${name}.`);
    if (count === undefined || count === names.length) return faults;
    return [
      ...faults,
      `${names.length} functions match /${pattern}/, not ${count}: ${names.join(', ')}`,
    ];
  },

  verifyUniqueConsts(code: string): string[] {
    const names: string[] = [];
    visit(code, {
      VariableDeclarator({id}) {
        if (id.type === 'Identifier' && id.name.startsWith('MSG_')) names.push(id.name);
      },
    });
    return repeated(names).map((name) => `${name} is declared more than once.`);
  },

  verifyPlaceholdersIntegrity(code: string): string[] {
    const faults: string[] = [];
    visit(code, {
      CallExpression({callee, arguments: [message, values]}) {
        if (dottedName(callee)?.join('.') !== 'goog.getMsg' || message?.type !== 'Literal') return;
        const used = [...String(message.value).matchAll(/\{\$([^}]+)\}/g)].map(([, name]) => name);
        const given = (values?.type === 'ObjectExpression' ? values.properties : []).map((each) =>
          each.type === 'Property' ? keyName(each.key) : null,
        );
        const [inText, inValues] = [used, given].map((names) =>
          [...new Set(names)].sort().join(', '),
        );
        if (inText !== inValues)
          faults.push(`${message.raw} names [${inText}] and is given [${inValues}].`);
      },
    });
    return faults;
  },
};

export function runExtraCheck([name, text, count]: ExtraCheck, code: string): string[] {
  return CHECKS[name](code, text, count).map((fault) => `${name}: ${fault}`);
}

function visit(code: string, visitor: VisitorObject): void {
  new Visitor(visitor).visit(parseSync('output.js', code).program);
}

function functionNames(code: string): string[] {
  const names: string[] = [];
  const note = ({id}: {id: {name: string} | null}): void => void (id && names.push(id.name));
  visit(code, {FunctionDeclaration: note, FunctionExpression: note});
  return names;
}

function repeated(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.has(name) || !seen.add(name)))];
}
