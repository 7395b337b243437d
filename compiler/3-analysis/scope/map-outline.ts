import type {ClassList, Outline} from './summary.ts';

/** The same outline, with its classes and places in another form. */
export function mapOutline<FromClass, FromSite, ToClass, ToSite>(
  outline: Outline<FromClass, FromSite>,
  mapClass: (reference: FromClass) => ToClass,
  mapSite: (site: FromSite) => ToSite,
): Outline<ToClass, ToSite> {
  const mapList = ({
    references,
    site,
  }: ClassList<FromClass, FromSite>): ClassList<ToClass, ToSite> => ({
    references: references.map(mapClass),
    site: site === null ? null : mapSite(site),
  });
  switch (outline.kind) {
    case 'pipe':
      return outline;
    case 'ngModule':
      return {
        ...outline,
        declarations: mapList(outline.declarations),
        imports: mapList(outline.imports),
        exports: mapList(outline.exports),
      };
    case 'directive': {
      const {hostDirectives, hostDirectivesSite, deferredBlocks} = outline;
      return {
        ...outline,
        hostDirectives: hostDirectives.map((use) => ({...use, reference: mapClass(use.reference)})),
        hostDirectivesSite: hostDirectivesSite === null ? null : mapSite(hostDirectivesSite),
        imports: mapList(outline.imports),
        deferredImports: mapList(outline.deferredImports),
        deferredBlocks:
          deferredBlocks &&
          new Map([...deferredBlocks].map(([name, classes]) => [name, classes.map(mapClass)])),
      };
    }
  }
}
