import type {TemplateExpression, Interpolation} from '../2-parsing/expression/ast.ts';
import type {TemplateNode} from '../2-parsing/template/ast.ts';

/** The node's own expressions, without those of its children. */
export function expressionsOf(
  node: TemplateNode,
): readonly (TemplateExpression | Interpolation | null)[] {
  switch (node.kind) {
    case 'boundText':
    case 'let':
      return [node.value];
    case 'element':
    case 'template': {
      const microsyntax = node.kind === 'template' && node.microsyntax;
      if (microsyntax)
        return microsyntax.map((each) => (each.kind === 'binding' ? each.value : null));
      return [
        ...node.bindings.map(({value}) => value),
        ...node.listeners.map(({handler}) => handler),
      ];
    }
    case 'if':
      return node.branches.map(({test}) => test);
    case 'for':
      return [node.collection, node.track];
    case 'switch':
      return [node.value, ...node.groups.flatMap(({cases}) => cases.map(({value}) => value))];
    case 'defer':
      return node.triggers.map((trigger) => (trigger.kind === 'when' ? trigger.test : null));
    case 'boundary':
      return node.handlers.map(({test}) => test);
    default:
      return [];
  }
}
