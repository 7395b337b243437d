import {posix} from 'node:path';
import {TrackedFiles} from '../incremental/files.ts';
import {Queries} from '../incremental/queries.ts';
import {RecordingView} from './view.ts';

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
  view.fileExists('/absent.ts');
  view.getAccessibleEntries('/types');
  view.realpath('/link');
  const record = structuredClone(view.record());
  Object.assign(texts, edits);
  queries.invalidate();
  return [view.takeChanges(), new RecordingView(filesOver(texts, new Queries())).resume(record)];
}

describe('the record of what TypeScript was told', () => {
  it('names the edited sources, and none that it did not ask about', () => {
    expect(changesAfter({'/unread.ts': 'new', '/other.ts': ''})).toEqual([[], []]);
    expect(changesAfter({'/a.ts': 'b'})).toEqual([['/a.ts'], ['/a.ts']]);
  });

  for (const [change, edits] of Object.entries({
    'a file that was looked for appears': {'/absent.ts': ''},
    'a source goes': {'/a.ts': undefined},
    'a manifest changes': {'/package.json': '{"type": "module"}'},
    'a listed directory gets an entry': {'/types/two.d.ts': ''},
    'a link leads elsewhere': {'/link leads to': '/there'},
  })) {
    it(`asks for a new program when ${change}`, () => {
      expect(changesAfter(edits)).toEqual([null, null]);
    });
  }
});
