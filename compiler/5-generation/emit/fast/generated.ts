/** Generated code is plain JavaScript, of which only a few kinds of node need a second look. */
import type {Expression} from '../../../1-foundations/javascript/ast.ts';
import {closesScript, isKnownTaggedTemplate} from './forms.ts';
import type {SurveyOutcome} from './survey.ts';

/** For the printer, which collects such nodes. */
export function needsSecondLook(node: Expression): boolean {
  switch (node.kind) {
    case 'source':
    case 'regex':
    case 'template':
      return true;
    case 'binary':
      return nestsToTheRight(node);
    default:
      return false;
  }
}

function nestsToTheRight({operator, right}: Extract<Expression, {kind: 'binary'}>): boolean {
  if (operator !== '&&' && operator !== '||' && operator !== '??') return false;
  let inner = right;
  while (inner.kind === 'parenthesized') inner = inner.operand;
  return inner.kind === 'binary' && inner.operator === operator;
}

/** Applies the rules of `forms.ts`, once the survey of the file's own tree is complete. */
export function isKnownGenerated(node: Expression, survey: SurveyOutcome): boolean {
  switch (node.kind) {
    case 'source': {
      // A copy of the user's code has been judged where it stands, but gets none of the changes.
      const {file, start, end} = node.source;
      return (
        file === survey.facts.file &&
        !survey.changes.some((change) => start <= change.start && change.end <= end)
      );
    }
    case 'regex':
      return !closesScript(node.body);
    case 'template': {
      const {tag, texts} = node;
      const name = tag?.kind === 'name' ? tag.name : undefined;
      return (
        !tag ||
        isKnownTaggedTemplate(
          name,
          texts.map(({raw, cooked}) => raw ?? cooked),
          survey,
        )
      );
    }
    default:
      return false;
  }
}
