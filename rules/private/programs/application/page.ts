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
  const document = parse(text);
  const [root] = childrenNamed(document, 'html');
  const [[head], [body]] = [childrenNamed(root, 'head'), childrenNamed(root, 'body')];
  if (!body) throw new BuildError('index_html has no body.');
  if (files.locale) {
    setAttribute(root, 'lang', files.locale);
    if (isRightToLeft(files.locale)) setAttribute(root, 'dir', 'rtl');
  }
  const base = childrenNamed(head, 'base')[0]?.attrs.find(({name}) => name === 'href');
  if (base?.value.startsWith('/') && files.folder) {
    base.value = `${base.value.replace(/\/$/, '')}/${files.folder}/`;
  }
  for (const href of files.styles) append(head, 'link', {rel: 'stylesheet', href});
  for (const href of new Set(files.preloads)) append(head, 'link', {rel: 'modulepreload', href});
  for (const src of files.scripts) append(body, 'script', {type: 'module', src});
  return serialize(document);
}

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
