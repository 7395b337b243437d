/** The imports and exports of which oxc keeps and drops the same as TypeScript. */
import type {ExportNamedDeclaration, ImportDeclaration, Node} from 'oxc-parser';
import type {FormSurvey} from './survey.ts';

/** Judges the top level of the file. A script, which has no import or export, is not known. */
export function isKnownModule(survey: FormSurvey): boolean {
  const {facts, wellPlaced} = survey;
  const {imports, entities} = facts.topLevel;
  // An imported type may share its name with a value of the file, and oxc sees one binding.
  for (const name of imports.keys()) if (entities.has(name)) return false;
  for (const statement of facts.program.body) {
    if (isKnownStatement(statement, survey)) wellPlaced.add(statement);
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration) {
      wellPlaced.add(statement.declaration);
    }
  }
  return facts.isModule;
}

function isKnownStatement(node: Node, survey: FormSurvey): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.phase === null && node.attributes.length === 0 && !hasEmptyBraces(node);
    case 'ExportAllDeclaration':
      return node.attributes.length === 0;
    case 'ExportDefaultDeclaration':
      return node.declaration.type !== 'Identifier' || isKnownLocal(node.declaration.name, survey);
    case 'ExportNamedDeclaration':
      return node.attributes.length === 0 && isKnownList(node, survey);
    default:
      return node.type === 'TSEnumDeclaration';
  }
}

/** TypeScript drops `import {} from 'x'`, which the tree tells from `import 'x'` only by its length. */
function hasEmptyBraces({specifiers, source, start}: ImportDeclaration): boolean {
  return specifiers.length === 0 && source.start - start > 'import '.length;
}

function isKnownList(
  {source, specifiers, exportKind}: ExportNamedDeclaration,
  survey: FormSurvey,
): boolean {
  if (exportKind === 'type') return true;
  const {facts, resolver, typeMarks} = survey;
  const {verbatimModuleSyntax} = resolver.program.options.language;
  const values = specifiers.filter((each) => each.exportKind !== 'type');
  // Of `export {type A} from 'x'`, `verbatimModuleSyntax` leaves the side effects.
  if (source && verbatimModuleSyntax) return values.length > 0;
  if (source && specifiers.length === 0) return false;
  return values.every(({local, start}) => {
    const name = local.type === 'Identifier' ? local.name : local.value;
    if (source ? isValue(source.value, name, survey) : isKnownLocal(name, survey)) return true;
    const origin = source ? {module: source.value, name} : facts.topLevel.imports.get(name);
    const isType =
      !verbatimModuleSyntax &&
      typeof origin?.name === 'string' &&
      resolver.exportsOnlyType(origin.module, origin.name, facts.file.path);
    // With the mark, `as` would be read as a keyword.
    if (!isType || name === 'as') return false;
    typeMarks.push({start, end: start, pieces: ['type ']});
    return true;
  });
}

/** oxc drops the export of what is only declared, and takes whatever is imported for a value. */
function isKnownLocal(name: string, survey: FormSurvey): boolean {
  const {imports, entities} = survey.facts.topLevel;
  const imported = imports.get(name);
  if (imported)
    return (
      !imported.typeOnly &&
      imported.name !== null &&
      isValue(imported.module, imported.name, survey)
    );
  const merged = entities.get(name)?.merged;
  return merged !== undefined && !merged.some(({node}) => isAmbient(node, survey));
}

function isValue(module: string, name: string, {resolver, facts}: FormSurvey): boolean {
  return resolver.exportKind(module, name, facts.file.path) === 'value';
}

function isAmbient(node: Node, {facts}: FormSurvey): boolean {
  return [node, ...facts.ancestorsOf(node)].some((each) => 'declare' in each && each.declare);
}
