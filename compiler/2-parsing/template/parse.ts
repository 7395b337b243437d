import type {EmbeddedText} from '../../1-foundations/text/embedded.ts';
import {DEFAULT_RELEASE, type Release} from '../../1-foundations/releases/release.ts';
import {parseMarkup} from '../html/tree.ts';
import {checkMarks} from '../i18n/marks.ts';
import type {MessageOptions} from '../i18n/messages.ts';
import {Reporter} from '../report.ts';
import type {Template} from './ast.ts';
import {TemplateBuilder} from './builder.ts';
import type {InterpolationMarkers} from '../interpolation-markers.ts';

export interface TemplateOptions extends MessageOptions {
  /** The Angular that the template is compiled for. */
  readonly release?: Release;
  readonly markers?: InterpolationMarkers;
  /** False for libraries built before Angular 17, in which `@if` and `}` are text. */
  readonly blocks?: boolean;
  /** False for libraries built before Angular 18.1, in which `@let` is text. */
  readonly lets?: boolean;
  /** `experimentalSelectorless`: `<Name>` and `@Name` name classes, but for `foreignTags`. */
  readonly selectorless?: boolean;
  readonly foreignTags?: ReadonlySet<string>;
}

/**
 * Each stage reports all of its errors. As in ngc, a template whose markup has errors gets no
 * nodes and no further errors, which would mostly follow from the first.
 */
export function parseTemplate(source: EmbeddedText, options: TemplateOptions = {}): Template {
  const {
    preserveWhitespaces = false,
    blocks = true,
    lets = true,
    selectorless = false,
    foreignTags,
  } = options;
  const reporter = new Reporter(source, options.release ?? DEFAULT_RELEASE, options.markers);
  const {diagnostics} = reporter;
  const markup = parseMarkup({blocks, lets, selectorless, foreignTags}, reporter);
  if (diagnostics.length === 0 && source.text.includes('i18n-')) checkMarks(markup, reporter);

  const builder = new TemplateBuilder(reporter, options);
  const nodes = diagnostics.length === 0 ? builder.roots(markup) : [];
  const {ngContentSelectors, styles, styleUrls, namedClasses} = builder;
  return {
    source,
    nodes,
    markers: reporter.markers,
    preserveWhitespaces,
    ngContentSelectors,
    styles,
    styleUrls,
    namedClasses,
    diagnostics,
  };
}
