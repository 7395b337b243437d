/** What the plugins must know of a source, or of its compiled script, that a bundler would get wrong. */
import {type Decorator, type Node, type Program, Visitor} from 'oxc-parser';
import type {OutputFile} from '../api/index.ts';
import {readIfText} from '../application/read.ts';
import {DISK} from '../../1-foundations/host/disk.ts';
import {parseProgram} from '../../1-foundations/javascript/parse.ts';
import {findNodes} from '../../5-generation/link/script.ts';
import {SourceText} from '../../1-foundations/text/source.ts';

const CLASS_DECORATORS = ['Component', 'Directive', 'Pipe', 'Injectable', 'Service', 'NgModule'];

const treeOf = (path: string, text: string): Program =>
  parseProgram(new SourceText(path, text), {sourceType: 'unambiguous'}).program;

export function hasAngularClasses(path: string): boolean {
  const text = readIfText(path) ?? '';
  if (!text.includes('@angular/core')) return false;
  const program = treeOf(path, text);
  const imports = program.body.flatMap((each) =>
    each.type === 'ImportDeclaration' && each.source.value === '@angular/core'
      ? each.specifiers
      : [],
  );
  const importOf = (node: Node): Node | undefined =>
    imports.find(({local}) => node.type === 'Identifier' && local.name === node.name);
  const isAngulars = ({expression}: Decorator): boolean => {
    if (expression.type !== 'CallExpression') return false;
    const {callee} = expression;
    const named = importOf(callee);
    const isMember = callee.type === 'MemberExpression' && importOf(callee.object);
    const name = named?.type === 'ImportSpecifier' ? named.imported : isMember && callee.property;
    return Boolean(name && name.type === 'Identifier' && CLASS_DECORATORS.includes(name.name));
  };
  let isFound = false;
  new Visitor({Decorator: (node) => void (isFound ||= isAngulars(node))}).visit(program);
  return isFound;
}

const REWRITER = '__rewriteRelativeImportExtension';

/** To rewrite extensions, TypeScript wraps ``import(`./${name}.ts`)`` in a call that no bundler follows. */
export function hasHiddenGlobImport({path, text}: OutputFile): boolean {
  if (path.endsWith('.map') || !text.includes(REWRITER)) return false;
  const isHidden = (node: Node): node is Node => {
    if (node.type !== 'ImportExpression' || node.source.type !== 'CallExpression') return false;
    const {
      callee,
      arguments: [pattern],
    } = node.source;
    const isRewritten = callee.type === 'Identifier' && callee.name.startsWith(REWRITER);
    return (
      isRewritten &&
      pattern?.type === 'TemplateLiteral' &&
      /^\.\.?\//.test(pattern.quasis[0].value.raw)
    );
  };
  return findNodes(treeOf(path, text), text, REWRITER, isHidden).length > 0;
}

/** TypeScript starts each CommonJS module with `Object.defineProperty(exports, "__esModule", …)`. */
export function isCommonJs(text: string): boolean {
  if (!text.includes('__esModule')) return false;
  return treeOf('script.jsx', text).body.some((each) => {
    const call = each.type === 'ExpressionStatement' ? each.expression : undefined;
    const [target, key] = call?.type === 'CallExpression' ? call.arguments : [];
    const isExports = target?.type === 'Identifier' && target.name === 'exports';
    return isExports && key?.type === 'Literal' && key.value === '__esModule';
  });
}

/**
 * To TypeScript, an import of `a` or `a.js` means `a.ts` if there is one. A script beside it is
 * what an earlier compilation left, and a bundler would take that.
 */
export function sourceBeside(path: string): string | undefined {
  const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/s.exec(path) ?? [];
  if (!stem || path.split(/[\\/]/).includes('node_modules')) return undefined;
  const sources = kind ? [`${stem}.${kind}ts`] : [`${stem}.ts`, `${stem}.tsx`];
  return sources.find((source) => DISK.kindOf(source) === 'file');
}

/** Whether the file that a worker's URL names, with its extension or without, imports or exports. */
export function isModuleFile(path: string): boolean {
  const file = [sourceBeside(path), path, `${path}.ts`, `${path}.js`].find(
    (each) => each && DISK.kindOf(each) === 'file',
  );
  const source = file && new SourceText(file, readIfText(file) ?? '');
  return Boolean(
    source && parseProgram(source, {sourceType: 'unambiguous'}).module.hasModuleSyntax,
  );
}
