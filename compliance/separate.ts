import fs from 'node:fs';
import type {Node} from 'oxc-parser';
import {SourceText} from '../compiler/1-foundations/text/source.ts';
import {stringOf, walk} from '../compiler/3-analysis/classes/syntax/nodes.ts';
import {ParseCache} from '../compiler/3-analysis/resolve/parse.ts';

/** Whether a file is a module that neither reaches another of its folder nor changes what they see. */
export function isSeparateModule(path: string): boolean {
  if (!fs.statSync(path, {throwIfNoEntry: false})?.isFile()) return false;
  const file = new SourceText(path, fs.readFileSync(path, 'utf8'));
  const {isModule, errors, comments, program} = new ParseCache().factsOf(file);
  const hasDirective = comments.some(({type, value}) => type === 'Line' && value.startsWith('/'));
  let isSeparate = isModule && errors.length === 0 && !hasDirective;
  walk(program, (node) => (isSeparate &&= !entangles(node)));
  return isSeparate;
}

function entangles(node: Node): boolean {
  switch (node.type) {
    case 'TSModuleDeclaration':
      return node.global || node.id.type === 'Literal';
    case 'ImportDeclaration':
      // A package that is imported for its effects may declare globals.
      return node.specifiers.length === 0 || isLocal(node.source);
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ImportExpression':
    case 'TSImportType':
      return node.source !== null && isLocal(node.source);
    case 'TSExternalModuleReference':
      return isLocal(node.expression);
    case 'CallExpression':
      return node.callee.type === 'Identifier' && node.callee.name === 'require';
    default:
      return false;
  }
}

const isLocal = (specifier: Node): boolean => stringOf(specifier)?.startsWith('.') ?? true;
