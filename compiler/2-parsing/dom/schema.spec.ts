import * as ngc from '@angular/compiler';
import * as schema from './schema.ts';
import {hostSecurityContexts, possibleSecurityContexts, securityContextOf} from './security.ts';
import {DEFAULT_RELEASE} from '../../1-foundations/releases/release.ts';

describe('the DOM schema', () => {
  const oracle = new ngc.DomElementSchemaRegistry();
  // ngc also lists its abstract base types, which no template can name.
  const known = oracle.allKnownElementNames().filter((tag) => !/^\[|:$/.test(tag));
  const tags = [...known, 'A', 'x-y', 'nope', ':xhtml:a', 'ng-container', ':svg:ng-template'];
  const contexts = ['none', 'html', 'style', 'script', 'url', 'resourceUrl', 'noBinding'];
  const risky = `action allow allowFullscreen attributeName codeBase credentialless csp data
    fetchPriority formAction from href innerHTML outerHTML referrerPolicy sandbox src srcdoc srcset
    style to values xlink:href :xlink:href title constructor`.split(/\s+/);

  it("has ngc's elements, properties, aliases and events", () => {
    expect([...schema.elementNames()].sort()).toEqual(known.toSorted());
    for (const tag of known) {
      const expected = oracle
        .allKnownAttributesOfElement(tag)
        .map((name) => schema.propertyNameOf(name));
      expect(schema.propertyNames(tag).sort().join()).withContext(tag).toBe(expected.sort().join());
    }
    for (const [alias, name] of ngc._ATTR_TO_PROP) expect(schema.propertyNameOf(alias)).toBe(name);
    const events = known.flatMap((tag) => oracle.allKnownEventsOfElement(tag));
    expect(events.filter((name) => !schema.isDomEvent(name))).toEqual([]);
    expect(schema.isDomEvent('clack')).toBeFalse();
  });

  it('applies schemas as ngc does', () => {
    for (const schemas of [[], [ngc.CUSTOM_ELEMENTS_SCHEMA], [ngc.NO_ERRORS_SCHEMA]]) {
      const allowed = {
        customElements: schemas.includes(ngc.CUSTOM_ELEMENTS_SCHEMA),
        anything: schemas.includes(ngc.NO_ERRORS_SCHEMA),
      };
      const wrong = tags.filter(
        (tag) =>
          schema.hasElement(tag, allowed) !== oracle.hasElement(tag, schemas) ||
          ['id', 'href', 'nope'].some(
            (name) =>
              schema.hasProperty(tag, name, allowed) !== oracle.hasProperty(tag, name, schemas),
          ),
      );
      expect(wrong).toEqual([]);
    }
  });

  it("gives every element's attributes ngc's security context", () => {
    const names = new Set([...risky, ...known.flatMap((tag) => schema.propertyNames(tag))]);
    const wrong = [...tags, 'animate', 'set', ':svg:iframe', ':math:base'].flatMap((tag) =>
      [...names]
        .filter(
          (name) =>
            securityContextOf(tag, name, DEFAULT_RELEASE) !==
            contexts[oracle.securityContext(tag, name, true)],
        )
        .map((name) => `${tag} ${name}`),
    );
    expect(wrong).toEqual([]);
  });

  it("gives selectors ngc's security contexts", () => {
    const parser = ngc.makeBindingParser();
    const selectors = [
      'a',
      'mi',
      'set',
      ':svg:a',
      '[x]',
      'a, link',
      '[x]:not(a):not(base)',
      ':not(a)',
      'a:not(a)',
    ];
    for (const selector of selectors) {
      for (const name of risky) {
        expect(possibleSecurityContexts(selector, name, DEFAULT_RELEASE))
          .withContext(`${selector} ${name}`)
          .toEqual(
            parser.calcPossibleSecurityContexts(selector, name, true).map((id) => contexts[id]),
          );
      }
    }
    expect(hostSecurityContexts(null, 'href', DEFAULT_RELEASE)).toEqual([
      'none',
      'url',
      'resourceUrl',
    ]);
    expect(hostSecurityContexts(null, 'title', DEFAULT_RELEASE)).toEqual([]);
  });
});
