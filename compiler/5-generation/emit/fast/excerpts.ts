import type {FileFacts} from '../../../3-analysis/resolve/facts.ts';
import type {Resolver} from '../../../3-analysis/resolve/resolver.ts';
import type {KnownForms} from '../../hot/captures.ts';
import {lowererOf} from './forms.ts';
import {isKnownGenerated} from './generated.ts';
import type {FormSurvey} from './survey.ts';

/** For code that is lowered away from its file, and so gets none of the file's changes. */
export function formsOfExcerpts(facts: FileFacts, resolver: Resolver): KnownForms {
  const survey: FormSurvey = {
    facts,
    resolver,
    assignsFields: false,
    hasSourceMap: false,
    emitsMetadata: false,
    inlinedMembers: new Set(),
    removed: new Map(),
    wellPlaced: new Set(),
    changes: [],
    typeMarks: [],
  };
  return {
    hasWritten: (node) => lowererOf(survey, node) === 'oxc' && survey.changes.length === 0,
    hasGenerated: (node) => isKnownGenerated(node, survey),
  };
}
