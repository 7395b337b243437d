import type {FileFacts} from '../../3-analysis/resolve/facts.ts';
import type {ClassDeclaration} from '../../3-analysis/resolve/values.ts';

/** Whether definitions may put statements after the class. ngc adds none to a namespace or a `case`. */
export function takesStatements(facts: FileFacts, {node}: ClassDeclaration): boolean {
  const parent = facts.ancestorsOf(node).findLast(({type}) => !type.startsWith('Export'));
  return parent?.type !== 'TSModuleBlock' && parent?.type !== 'SwitchCase';
}
