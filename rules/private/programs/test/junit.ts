import {escapeMarkup} from '../markup.ts';
import {hasFailed, type SpecOutcome} from './outcome.ts';

export function formatJUnit(suite: string, outcomes: readonly SpecOutcome[]): string {
  const failed = outcomes.filter(hasFailed).length;
  const skipped = outcomes.filter((outcome) => outcome.skipped).length;
  const counts = `tests="${outcomes.length}" failures="${failed}" errors="0" skipped="${skipped}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites>',
    `<testsuite name="${escapeMarkup(suite)}" ${counts}>`,
    ...outcomes.map((outcome) => formatCase(suite, outcome)),
    '</testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function formatCase(suite: string, {name, seconds, skipped, failures}: SpecOutcome): string {
  const attributes = `classname="${escapeMarkup(suite)}" name="${escapeMarkup(name)}" time="${seconds.toFixed(3)}"`;
  const children = failures.map(
    (text) =>
      `<failure message="${escapeMarkup(text.split('\n')[0])}">${escapeMarkup(text)}</failure>`,
  );
  return `<testcase ${attributes}>${skipped ? '<skipped/>' : ''}${children.join('')}</testcase>`;
}
