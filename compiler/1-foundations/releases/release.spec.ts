import {CAPABILITIES, LINES} from './capabilities.ts';
import {checkRelease, isSince, releaseOf, releaseThatBrought} from './release.ts';
import {compareVersions, knownVersion} from './version.ts';

const said = (version) =>
  checkRelease(releaseOf(version)).map((each) => `${each.severity} ${each.message} ${each.remedy}`);

describe('the table of capabilities', () => {
  it('gives a backported behaviour to the rest of its line, and to no line between', () => {
    const since = ['20.3.15', '22.0.3'];
    const versions = ['20.3.14', '20.3.15', '20.3.36', '21.2.28', '22.0.2', '22.0.3', '22.1.0'];
    expect(versions.filter((each) => isSince(knownVersion(each), since))).toEqual([
      '20.3.15',
      '20.3.36',
      '22.0.3',
      '22.1.0',
    ]);
  });

  it('has only entries on which supported releases differ, with their versions in order', () => {
    const oldest = releaseOf(LINES[0].replace(/\d+$/, '0'));
    const newest = releaseOf(LINES.at(-1));
    for (const [name, since] of Object.entries(CAPABILITIES)) {
      expect([oldest.has[name], newest.has[name]]).withContext(name).toEqual([false, true]);
      const versions = [since].flat().map(knownVersion);
      expect(versions.toSorted(compareVersions)).withContext(name).toEqual(versions);
    }
  });

  it('names the release that brought a capability', () => {
    expect(releaseThatBrought('onPushByDefault', releaseOf('20.3.1'))).toBe('22.0');
  });
});

describe('the installed release', () => {
  it('is accepted on any patch of a supported line', () => {
    const firsts = LINES.map((version) => version.replace(/\d+$/, '0'));
    expect([...LINES, ...firsts].flatMap(said)).toEqual([]);
  });

  it('is told which update it needs', () => {
    expect(said('21.1.6')).toEqual([jasmine.stringMatching(/^error .*@angular\/core@21\.2$/)]);
    expect(said('20.0.0')).toEqual([jasmine.stringMatching(/^error .*@angular\/core@20\.3$/)]);
    expect(said('19.2.0')).toEqual([jasmine.stringMatching(/^error .*Update to Angular 20\.3,/)]);
  });

  it('is warned of when it is later than the table, or a preview', () => {
    expect(said('21.2.99')).toEqual([jasmine.stringMatching(`^warning .*ngc of ${LINES[1]} `)]);
    expect(said('22.9.0')).toEqual([jasmine.stringMatching(`^warning .*ngc of ${LINES.at(-1)} `)]);
    expect(said('22.1.0-rc.0')).toEqual([jasmine.stringMatching(/^warning .*ngc of 22\.1\.0 /)]);
  });

  it('is refused when it is a later major, or no release', () => {
    expect(said('23.0.0')).toEqual([jasmine.stringMatching(/^error .*Update Trellis/)]);
    expect(said('latest')).toEqual([jasmine.stringMatching(/^error .*published release/)]);
  });
});
