/** Where the spans of a template are shown. */
import {shownText} from '../3-analysis/classes/shown-text.ts';
import type {ClassDeclaration} from '../3-analysis/resolve/values.ts';
import type {Binding, Listener, Template} from '../2-parsing/template/ast.ts';
import {walkTemplate} from '../2-parsing/template/walk.ts';
import type {Location, Span} from '../1-foundations/text/source.ts';
import {expressionsOf} from './expressions.ts';

export type Locate = (span: Span) => Location;

export function locatorOf(template: Template, component: ClassDeclaration): Locate {
  const source = shownText(template.source, component);
  if (source.origin !== 'literal') return (span) => source.locate(span);
  let holders: readonly Span[] | undefined;
  const toFile = (start: number, end: number): Location => source.locate({start, end});
  return ({start, end}) => {
    const {file, ...whole} = source.location;
    if (whole.end - whole.start === source.text.length) return toFile(start, end);
    holders ??= holdersIn(template);
    const holder = holders.find((each) => each.start <= start && end <= each.end);
    // Within a text or value, ngc counts each escape of the string literal as what it stands for.
    const place = (offset: number): number => {
      const before = toFile(holder?.start ?? offset, offset);
      const lineBreaks = file.text.slice(before.start, before.end).split('\r\n').length - 1;
      return before.start + offset - (holder?.start ?? offset) + lineBreaks;
    };
    return {file, start: place(start), end: place(end)};
  };
}

/** The value of an attribute from its opening quote on, where the parser skips white space. */
export function wholeValue({source}: Template, node: Binding | Listener): Span {
  const {start, end} = node.valueSpan ?? node;
  const first = afterLastWord(source.text, start);
  return /["']/.test(source.text[first - 1]) ? {start: first, end} : {start, end};
}

function afterLastWord(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && /\s/.test(text[start - 1])) start--;
  return start;
}

/** The pieces of the template that are parsed as expressions. */
function holdersIn(template: Template): Span[] {
  const holders: Span[] = [];
  walkTemplate(template.nodes, (node) => {
    if (node.kind === 'boundText') {
      holders.push({start: afterLastWord(template.source.text, node.start), end: node.end});
    } else if (node.kind === 'element' || node.kind === 'template') {
      const all = [...node.bindings, ...node.listeners];
      holders.push(
        ...all.filter(({valueSpan}) => valueSpan).map((each) => wholeValue(template, each)),
      );
    }
    holders.push(...expressionsOf(node).filter((root) => root !== null));
  });
  return holders;
}
