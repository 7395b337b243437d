import {createRequire} from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import fc from 'fast-check';
import {REPOSITORY, Workspace} from '../../../../tools/testing/workspace.ts';
import {localizeScript} from './localize.ts';
import {readMessage} from './message.ts';
import {readTranslations} from './translations.ts';

const reference = createRequire(path.join(REPOSITORY, 'tools/reference/package.json'));

function translated(script, files = null) {
  using folder = new Workspace(files ?? {});
  const translations =
    files && readTranslations(Object.keys(files).map((name) => folder.pathOf(name)));
  const result = localizeScript(script, {id: 'fr', translations});
  return {...result, value: vm.runInNewContext(result.text)};
}
const json = (translations) => ({'fr.json': JSON.stringify({translations})});

describe('$localize inlining', () => {
  it('reads messages as @angular/localize does', () => {
    const {ɵparseMessage} = reference('@angular/localize');
    const text = fc.string({unit: fc.constantFrom('a', ' ', 'é', '|', '@@', '\\:', '\\n', '\\`')});
    const first = fc.tuple(
      fc.constantFrom('', '::', ':d:', ':m|d:', ':@@id:', ':m|a\\:b@@id␟1␟2:', ':␟1:'),
      text,
    );
    const later = fc.tuple(fc.constantFrom('', ':NAME:', ':ICU@@9:'), text);
    fc.assert(
      fc.property(first, fc.array(later, {maxLength: 3}), (head, tail) => {
        const source = [head, ...tail].map((pieces) => pieces.join('')).join('${0}');
        const strings = vm.runInNewContext(`((strings) => strings)\`${source}\``);
        const expected = ɵparseMessage(strings, []);
        expect(
          readMessage(Array.from(strings, (cooked, at) => ({cooked, raw: strings.raw[at]}))),
        ).toEqual({
          ids: [expected.id, ...expected.legacyIds],
          text: expected.text,
          parts: expected.messageParts,
          placeholders: expected.placeholderNames,
        });
      }),
      {seed: 1, numRuns: 300},
    );
  });

  it('keeps the source text, and the number of lines, with no translations', () => {
    const script = '$localize`:a note:One\n${(1, 2)}:N:\n${$localize`inner`}`';
    const {value, text} = translated(script);
    expect(value).toBe('One\n2\ninner');
    expect(text.split('\n').length).toBe(3);
  });

  it('stays one statement with the line before it', () => {
    expect(translated('let a = 1\n$localize`x${a}`').value).toBe('x1');
  });

  it('evaluates expressions once and in order, wherever a translation puts them', () => {
    const script = 'let v = 0; $localize`:@@m:${++v}:A: ${++v}:B:`';
    expect(translated(script, json({m: '{$B}{$A}{$B}'})).value).toBe('212');
  });

  it('keeps a translation as text', () => {
    const hostile = '"\'` ${a} \\ */ \u2028 </script>';
    expect(translated('$localize`:@@m:x`', json({m: hostile})).value).toBe(hostile);
  });

  it('reports a missing translation and an unknown placeholder', () => {
    const {missing, errors} = translated(
      '$localize`:@@a:x` + $localize`:@@b:y`',
      json({b: '{$N}'}),
    );
    expect(missing).toEqual([jasmine.stringContaining('message a ("x")')]);
    expect(errors).toEqual([jasmine.stringContaining('placeholder N')]);
  });

  it('finds a translation by its legacy id', () => {
    expect(translated('$localize`:␟abc:x`', json({abc: 'y'})).value).toBe('y');
  });

  it('reads XLIFF 1.2, with placeholders inside ICU expressions', () => {
    const xliff = `\ufeff<xliff version="1.2"><file><body><trans-unit id="m">
      <source>no</source>
      <target>{V, plural, other {<x id="N"/> &amp; <mrk><![CDATA[<]]></mrk>}}</target>
      <alt-trans><target>neither</target></alt-trans>
    </trans-unit><trans-unit id="untranslated"><source>no</source></trans-unit></body></file></xliff>`;
    const script = '$localize`:@@m:{V, plural, other {{N}}}` + $localize`:@@untranslated:!`';
    const {value, missing} = translated(script, {'fr.xlf': xliff});
    expect(value).toBe('{V, plural, other {{N} & <}}!');
    expect(missing.length).toBe(1);
  });

  it('reads XLIFF 2', () => {
    const xliff = `<xliff version="2.0"><file><unit id="m"><segment><source>no</source>
      <target><pc equivStart="START" equivEnd="CLOSE">un <ph equiv="N"/></pc></target>
    </segment></unit></file></xliff>`;
    const script = '$localize`:@@m:${"["}:START:${1}:N:${"]"}:CLOSE:`';
    expect(translated(script, {'fr.xlf': xliff}).value).toBe('[un 1]');
  });

  it('names the file, and the place, of what it cannot read', () => {
    const unit = (target) =>
      `<xliff><trans-unit id="m"><target>${target}</target></trans-unit></xliff>`;
    for (const [files, message] of [
      [{'a.xlf': unit('<g/>')}, /a\.xlf: 1:\d+: <g> cannot be/],
      [{'a.xlf': unit('<x/>')}, /has no 'id'/],
      [{'a.xlf': '<xliff>'}, /unclosed tag/],
      [{'a.xlf': '<translationbundle/>'}, /not an XLIFF file/],
      [{'a.json': '{}'}, /a\.json: There is no 'translations'/],
      [{'a.xlf': unit('x'), 'b.xlf': unit('y')}, /b\.xlf: The message 'm' is translated twice/],
    ]) {
      expect(() => translated('', files)).toThrowError(message);
    }
  });
});
