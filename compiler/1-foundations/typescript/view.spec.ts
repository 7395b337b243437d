import {posix} from 'node:path';
import {TrackedFiles} from '../incremental/files.ts';
import {Queries} from '../incremental/queries.ts';
import {changesSince, RecordingView} from './view.ts';

const TEXTS = {'/a.ts': 'a', '/package.json': '{}', '/types/one.d.ts': '', '/unread.ts': ''};

function filesOver(texts, queries) {
  const under = (path) => Object.keys(texts).filter((each) => posix.dirname(each) === path);
  const system = {
    readFile: (path) => (texts[path] === undefined ? undefined : Buffer.from(texts[path])),
    kindOf: (path) => (texts[path] !== undefined ? 'file' : under(path)[0] && 'directory'),
    readDirectory: (path) => under(path).map((each) => posix.basename(each)),
    realPath: (path) => texts[`${path} leads to`] ?? path,
  };
  return new TrackedFiles(system, queries, new Map());
}

/** What a program is told has changed: in the same process, and in a later one. */
function changesAfter(edits) {
  const [texts, queries] = [{...TEXTS}, new Queries()];
  const view = new RecordingView(filesOver(texts, queries));
  for (const path of ['/a.ts', '/package.json']) view.readFile(path);
  for (const path of ['/absent.ts', '/absent.js']) view.fileExists(path);
  view.getAccessibleEntries('/types');
  view.realpath('/link');
  const record = structuredClone(view.record());
  Object.assign(texts, edits);
  queries.invalidate();
  return [view.changes(), changesSince(filesOver(texts, new Queries()), record)];
}

describe('the record of what TypeScript was told', () => {
  for (const [change, edits, expected] of [
    ['nothing that it did not ask about', {'/unread.ts': 'new', '/other.ts': ''}, {}],
    ['an edited source', {'/a.ts': 'b'}, {edited: ['/a.ts']}],
    ['a source that was looked for', {'/absent.ts': ''}, {moved: ['/absent.ts']}],
    ['a source that is gone', {'/a.ts': undefined}, {moved: ['/a.ts']}],
    ['a new entry of a listed directory', {'/types/two.d.ts': ''}, {moved: ['/types']}],
    ['a script that was looked for', {'/absent.js': ''}, {hasOthers: true}],
    ['a changed manifest', {'/package.json': '{"type": "module"}'}, {hasOthers: true}],
    ['a link that leads elsewhere', {'/link leads to': '/there'}, {hasOthers: true}],
  ]) {
    it(`shows ${change}`, () => {
      const changes = {edited: [], moved: [], hasOthers: false, ...expected};
      expect(changesAfter(edits)).toEqual([changes, changes]);
    });
  }
});
