/** The attributes and properties through which a value can run or load code, release by release. */
import type {Capability} from '../../1-foundations/releases/capabilities.ts';

/** In the order of the runtime's `SecurityContext`. `noBinding` is checked at run time. */
export const CONTEXTS = [
  'none',
  'html',
  'style',
  'script',
  'url',
  'resourceUrl',
  'noBinding',
] as const;

export type SecurityContext = (typeof CONTEXTS)[number];

/** Each of `names` on each of `elements`. Both are lists of lower-case words. */
export interface SinkGroup {
  readonly context: SecurityContext;
  /** `*` is any element, and `svg|a` is `a` in that namespace. */
  readonly elements: string;
  readonly names: string;
  readonly since?: Capability;
  readonly until?: Capability;
}

const FRAME_POLICIES = 'allow allowfullscreen csp fetchpriority referrerpolicy sandbox';
const LINKS = 'href xlink:href';
const MATH_ELEMENTS = `annotation annotation-xml maction malignmark math merror mfrac mglyph mi
  mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub
  msubsup msup mtable mtd mtext mtr munder munderover none semantics`.replace(/\S+/g, 'math|$&');

// prettier-ignore
export const SINKS: readonly SinkGroup[] = [
  {context: 'html', elements: '*', names: 'innerhtml outerhtml'},
  {context: 'html', elements: 'iframe', names: 'srcdoc'},
  {context: 'style', elements: '*', names: 'style'},

  {context: 'url', elements: '*', names: 'formaction'},
  {context: 'url', elements: 'form', names: 'action'},
  {context: 'url', elements: 'a area', names: 'href'},
  {context: 'url', elements: 'a', names: 'xlink:href', since: 'validatedAttributes'},
  {context: 'url', elements: 'svg|a', names: LINKS, since: 'svgLinksSanitized'},
  {context: 'url', elements: MATH_ELEMENTS, names: LINKS, since: 'validatedAttributes', until: 'allMathLinksSanitized'},
  {context: 'url', elements: 'math|*', names: LINKS, since: 'allMathLinksSanitized'},
  {context: 'url', elements: 'img video', names: 'src', until: 'mediaSourcesTrusted'},
  {context: 'url', elements: 'audio input source track', names: 'src', until: 'inertUrlsTrusted'},
  {context: 'url', elements: 'a area', names: 'ping', until: 'inertUrlsTrusted'},
  {context: 'url', elements: 'blockquote del ins q', names: 'cite', until: 'inertUrlsTrusted'},
  {context: 'url', elements: 'body', names: 'background', until: 'inertUrlsTrusted'},
  {context: 'url', elements: 'video', names: 'poster', until: 'inertUrlsTrusted'},

  {context: 'resourceUrl', elements: 'base link', names: 'href'},
  {context: 'resourceUrl', elements: 'embed frame iframe', names: 'src'},
  {context: 'resourceUrl', elements: 'object', names: 'codebase data'},
  {context: 'resourceUrl', elements: 'script', names: 'src', until: 'svgScriptsDropped'},
  {context: 'resourceUrl', elements: 'script', names: LINKS, since: 'scriptLinksSanitized', until: 'svgScriptsDropped'},
  {context: 'resourceUrl', elements: 'applet', names: 'code codebase', until: 'inertUrlsTrusted'},
  {context: 'resourceUrl', elements: 'head', names: 'profile', until: 'inertUrlsTrusted'},
  {context: 'resourceUrl', elements: 'html', names: 'manifest', until: 'inertUrlsTrusted'},
  {context: 'resourceUrl', elements: 'media', names: 'src', until: 'inertUrlsTrusted'},

  // `unknown` is an element of the schema, through which these reach a host of any tag.
  {context: 'noBinding', elements: 'iframe unknown', names: FRAME_POLICIES},
  {context: 'noBinding', elements: 'iframe unknown', names: 'credentialless', since: 'credentiallessFrames'},
  {context: 'noBinding', elements: 'svg|animate svg|animatemotion svg|animatetransform svg|set unknown', names: 'attributename', since: 'validatedAttributes'},
  {context: 'noBinding', elements: 'svg|animate unknown', names: 'from to values', since: 'animatedValuesValidated'},
  {context: 'noBinding', elements: 'svg|set', names: 'to', since: 'animatedValuesValidated'},
];
