/** The runtime's functions that guard each security context. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {SecurityContext} from '../../../2-parsing/dom/security.ts';
import {instruction} from '../instructions.ts';

const SANITIZERS: Readonly<Record<SecurityContext, string | null>> = {
  none: null,
  html: 'sanitizeHtml',
  style: 'sanitizeStyle',
  script: 'sanitizeScript',
  url: 'sanitizeUrl',
  resourceUrl: 'sanitizeResourceUrl',
  noBinding: 'validateAttribute',
};

export function sanitizerFor(context: SecurityContext, {has}: Release): js.Expression | null {
  const isFrameOnly = context === 'noBinding' && !has.validatedAttributes;
  return isFrameOnly ? instruction('validateIframeAttribute') : guardOf(context);
}

function guardOf(context: SecurityContext): js.Expression | null {
  const name = SANITIZERS[context];
  return name === null ? null : instruction(name);
}

/** A host binding does not know its element, so for URLs the runtime chooses by tag name. */
export function sanitizerForAny(
  contexts: readonly SecurityContext[],
  release: Release,
): js.Expression | null {
  const risky = contexts.filter((context) => context !== 'none');
  if (risky.length === 0) return null;
  const onlyUrls = risky.every((context) => context === 'url' || context === 'resourceUrl');
  if (onlyUrls && contexts.length > 1) return instruction('sanitizeUrlOrResourceUrl');
  return sanitizerFor(risky[0], release);
}

/** The template's author wrote the value; the tag proves that to Trusted Types. */
export function trustedConstant(value: string, context: SecurityContext): string | js.Expression {
  if (context !== 'html' && context !== 'resourceUrl') return value;
  const tag = instruction(context === 'html' ? 'trustConstantHtml' : 'trustConstantResourceUrl');
  return {kind: 'template', tag, texts: [{cooked: value}], expressions: []};
}

/** A translator wrote the value, so it is sanitized like a bound one. */
export function sanitizedTranslation(
  value: js.Expression,
  context: SecurityContext,
  tagName: string,
  attribute: string,
): js.Expression {
  const sanitizer = guardOf(context);
  if (!sanitizer) return value;
  const where = context === 'noBinding' ? [js.literal(tagName), js.literal(attribute)] : [];
  return js.call(sanitizer, [value, ...where]);
}
