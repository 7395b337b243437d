import {createRequire} from 'node:module';
import {MAJORS} from '../../../tools/testing/workspace.ts';
import {releaseOf} from '../../1-foundations/releases/release.ts';
import {elementNames, hasElement, hasProperty, propertyNameOf, propertyNames} from './schema.ts';
import {possibleSecurityContexts} from './security.ts';
import {CONTEXTS, SINKS} from './sinks.ts';

/** TRELLIS_ANGULARS lists more folders with an `@angular/compiler`, such as one for each patch. */
const FOLDERS = [...MAJORS, ...(process.env.TRELLIS_ANGULARS?.split(',') ?? [])];

for (const folder of FOLDERS) {
  const ngc = createRequire(`${folder}/`)('@angular/compiler');
  const release = releaseOf(ngc.VERSION.full);

  describe(`the DOM of Angular ${release.version}`, () => {
    const oracle = new ngc.DomElementSchemaRegistry();

    it("has its ngc's elements and properties", () => {
      const wrong = [...elementNames()].flatMap((tag) => [
        ...(hasElement(tag, undefined, release) === oracle.hasElement(tag, []) ? [] : [tag]),
        ...propertyNames(tag).filter(
          (name) =>
            hasProperty(tag, name, undefined, release) !== oracle.hasProperty(tag, name, []),
        ),
      ]);
      expect(wrong).toEqual([]);
      expect(propertyNameOf('aria-owns', release)).toBe(oracle.getMappedPropName('aria-owns'));
    });

    it('sanitizes the bindings that its ngc does', () => {
      const parser = ngc.makeBindingParser();
      const names = new Set(SINKS.flatMap((group) => group.names.split(' ')));
      const tags = new Set(
        SINKS.flatMap(({elements}) => elements.match(/(?<![\w|-])[\w-]+(?![\w|-])/g) ?? []),
      );
      const foreign =
        ':svg:a :svg:set :svg:animate :svg:iframe :svg:script :math:mi :math:mfenced set mi';
      const wrong = [...tags, ...foreign.split(' ')].flatMap((tag) =>
        [...names].flatMap((name) => {
          const ours = possibleSecurityContexts(tag, name, release)[0];
          const theirs = CONTEXTS[parser.calcPossibleSecurityContexts(tag, name, true)[0]];
          // The earliest patches guard a frame's policies outside their schema.
          const isPolicy = ours === 'noBinding' && !release.has.validatedAttributes;
          return ours === theirs || isPolicy ? [] : `${tag} ${name}`;
        }),
      );
      expect(wrong).toEqual([]);
    });
  });
}
