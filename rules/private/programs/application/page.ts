import {defaultTreeAdapter as tree, html, parse, serialize} from 'parse5';
import type {DefaultTreeAdapterTypes} from 'parse5';
import {BuildError} from '../action.ts';

type Element = DefaultTreeAdapterTypes.Element;

export interface PageFiles {
  /** Null leaves the page's `lang` as it is. */
  readonly locale: string | null;
  readonly scripts: readonly string[];
  readonly preloads: readonly string[];
  readonly styles: readonly string[];
}

/** Adds an application's files to its page. `folder` is where the page is under the site's base. */
export function completePage(text: string, files: PageFiles & {folder: string}): string {
  const {document, root, head, body} = partsOf(text);
  if (files.locale) {
    setAttribute(root, 'lang', files.locale);
    if (isRightToLeft(files.locale)) setAttribute(root, 'dir', 'rtl');
  }
  const base = baseOf(head);
  if (base?.value.startsWith('/') && files.folder) {
    base.value = `${base.value.replace(/\/$/, '')}/${files.folder}/`;
  }
  for (const href of files.styles) append(head, 'link', {rel: 'stylesheet', href});
  for (const href of new Set(files.preloads)) append(head, 'link', {rel: 'modulepreload', href});
  for (const src of files.scripts) append(body, 'script', {type: 'module', src});
  return serialize(document);
}

/** The path of the page's `<base href>`, or `/`. */
export function baseHrefOf(text: string): string {
  return new URL('.', new URL(baseOf(partsOf(text).head)?.value ?? '/', 'http://localhost'))
    .pathname;
}

/** `contract` is Angular's script that records events until the page is hydrated. */
export function forServerRendering(text: string, contract: string | undefined): string {
  if (!contract) return text;
  const {document, body} = partsOf(text);
  const script = tree.createElement('script', html.NS.HTML, [
    {name: 'id', value: 'ng-event-dispatch-contract'},
  ]);
  tree.insertText(script, contract);
  tree.insertBefore(body, script, body.childNodes[0]);
  return serialize(document);
}

/** The attribute tells hydration that no server has rendered the page, and that this is meant. */
export function forClientRendering(text: string): string {
  const {document, body} = partsOf(text);
  setAttribute(body, 'ngcm', '');
  return serialize(document);
}

export function redirectingPage(url: string): string {
  const {document, head} = partsOf('<!doctype html><title>Redirecting</title>');
  append(head, 'meta', {'http-equiv': 'refresh', content: `0; url=${url}`});
  return serialize(document);
}

function partsOf(
  text: string,
): Record<'root' | 'head' | 'body', Element> & {document: DefaultTreeAdapterTypes.Document} {
  const document = parse(text);
  const [root] = childrenNamed(document, 'html');
  const [[head], [body]] = [childrenNamed(root, 'head'), childrenNamed(root, 'body')];
  if (!body) throw new BuildError('index_html has no body.');
  return {document, root, head, body};
}

const baseOf = (head: Element): {value: string} | undefined =>
  childrenNamed(head, 'base')[0]?.attrs.find(({name}) => name === 'href');

function isRightToLeft(id: string): boolean {
  const {script = ''} = new Intl.Locale(id).maximize();
  return ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'].includes(script);
}

function childrenNamed(parent: DefaultTreeAdapterTypes.ParentNode, name: string): Element[] {
  return parent.childNodes.filter(tree.isElementNode).filter(({tagName}) => tagName === name);
}

function setAttribute(element: Element, name: string, value: string): void {
  element.attrs = [...element.attrs.filter((each) => each.name !== name), {name, value}];
}

function append(parent: Element, tag: string, attributes: Record<string, string>): void {
  const attrs = Object.entries(attributes).map(([name, value]) => ({name, value}));
  tree.appendChild(parent, tree.createElement(tag, html.NS.HTML, attrs));
}
