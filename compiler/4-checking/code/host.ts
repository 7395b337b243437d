/** The check code of host bindings and listeners. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import type {SourceText, Span} from '../../1-foundations/text/source.ts';
import type {HostEntries, HostExpression, HostListener, HostMember} from '../host.ts';
import {ANY, ExpressionWriter, NO_NAMES, type Handler} from './expressions.ts';
import {inferenceCall} from './inference.ts';
import {listenToElement, listenToOutput} from './listeners.ts';
import {CheckBlock, type Routine} from './routine.ts';

export interface HostSubject extends HostEntries {
  readonly file: SourceText;
  /** The tags that its selector names. */
  readonly tags: readonly string[];
  /** The class and its host directives, whose outputs its listeners can hear. */
  directives(): readonly CheckedDirective[];
}

export function writeHost(routine: Routine, host: HostSubject): string {
  const block = new CheckBlock(null);
  const locate = (span: Span) => host.file.locate(span);
  const at = (span: Span, code: string): string => routine.marker.at(locate, span, code);
  const writerOf = (expression: HostExpression): ExpressionWriter =>
    new ExpressionWriter(routine, expression.locate, NO_NAMES);
  const memberOf = (member: HostMember): string =>
    at(member, member.quoted ? `this[${quote(member.name)}]` : `this.${member.name}`);

  const handlerOf = ({handler}: HostListener): Handler => {
    if ('node' in handler) return writerOf(handler).handler(handler.node);
    const args = handler.args.map((each) => each && writerOf(each).handler(each.node));
    const list = args.map((each) => routine.marker.argument(each?.code ?? ANY)).join();
    const code = at(handler.method, `${memberOf(handler.method)}(${list})`);
    return {code, readsEvent: args.some((each) => each?.readsEvent), hasEffects: false};
  };

  for (const {value} of host.bindings) {
    block.evaluate('node' in value ? writerOf(value).bare(value.node) : memberOf(value));
  }
  const directives = host.listeners.length > 0 ? host.directives() : [];
  for (const entry of host.listeners) {
    const {listener} = entry;
    const listening = {listener, handler: handlerOf(entry), at};
    let isClaimed = false;
    for (const directive of directives) {
      const output = directive.outputs.find(({alias}) => alias === listener.name);
      isClaimed ||= output !== undefined;
      if (!output || listener.type === 'legacyAnimation') continue;
      const instance = directive.generic
        ? inferenceCall(routine, directive, [])
        : routine.sharedVariable(routine.imports.nameOf(directive.reference));
      listenToOutput(routine, block, listening, instance, output.property);
    }
    if (!isClaimed) listenToElement(routine, block, listening, {tags: host.tags, isVoid: false});
  }
  return block.code;
}
