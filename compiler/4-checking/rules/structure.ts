/** Visits the nodes that are checked, for the errors that need no types. */
import type {Container, TemplateNode} from '../../2-parsing/template/ast.ts';
import {containersOf} from '../../2-parsing/template/walk.ts';
import type {CheckedView} from '../locals.ts';
import type {CheckedTemplate} from '../checked-template.ts';
import {checkTriggers} from './defer.ts';
import {checkDirectives} from './directives.ts';
import {checkDeclarations} from './names.ts';
import {checkProjection} from './projection.ts';
import {checkSchema} from './schema.ts';

export function checkStructure(subject: CheckedTemplate): void {
  const {locals, options} = subject;
  const checked = new Set<CheckedView>([locals.root]);

  const enter = (container: Container): void => {
    const view = locals.viewOf(container);
    checked.add(view);
    visitAll(container.children, view);
  };
  const visitAll = (nodes: readonly TemplateNode[], view: CheckedView): void => {
    for (const node of nodes) {
      if (node.kind === 'text' || node.kind === 'boundText' || node.kind === 'content') continue;
      if (node.kind === 'element' || node.kind === 'template') {
        checkSchema(subject, node);
        checkDirectives(subject, node, view);
      }
      if (node.kind === 'defer') checkTriggers(subject, node);
      if (node.kind === 'element') {
        checkProjection(subject, node);
        visitAll(node.children, view);
      } else if (options.bodies || node.kind === 'defer' || node.kind === 'projection') {
        containersOf(node).forEach(enter);
      } else if (options.deepSchema && node.kind === 'template') visitTags(node.children);
    }
  };
  const visitTags = (nodes: readonly TemplateNode[]): void => {
    for (const node of nodes) {
      if (node.kind !== 'element' && node.kind !== 'template') continue;
      checkSchema(subject, node);
      visitTags(node.children);
    }
  };

  visitAll(subject.template.nodes, locals.root);
  checkDeclarations(subject, checked);
}
