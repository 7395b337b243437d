/** The check code of host bindings and listeners. */
import {quote} from '../../1-foundations/javascript/escape.ts';
import type {CheckedDirective} from '../../3-analysis/scope/summary.ts';
import type {ClassDeclaration} from '../../3-analysis/resolve/values.ts';
import type {Span} from '../../1-foundations/text/source.ts';
import type {HostEntries, HostExpression, HostListener, HostMember} from '../host.ts';
import {CheckBlock} from './block.ts';
import {ANY, ExpressionWriter, NO_NAMES, type Handler} from './expressions.ts';
import {join, ts, type Snippet} from './fragments.ts';
import {inferenceCall} from './inference.ts';
import {listenToElement, listenToOutput} from './listeners.ts';
import type {Routine} from './routine.ts';

export interface HostSubject extends HostEntries {
  readonly owner: ClassDeclaration;
  /** The tags that its selector names. */
  readonly tags: readonly string[];
  /** The class and its host directives, whose outputs its listeners can hear. */
  directives(): readonly CheckedDirective[];
}

export function writeHost(routine: Routine, host: HostSubject): Snippet {
  const {marker} = routine;
  const {file, node} = host.owner;
  const block = new CheckBlock(marker);
  const locate = (span: Span) => file.locate(span);
  const at = (span: Span, code: Snippet): Snippet => marker.at(locate, span, code);
  const writerOf = (expression: HostExpression): ExpressionWriter =>
    new ExpressionWriter(routine, host.owner, expression.locate, NO_NAMES);
  const memberOf = (member: HostMember): Snippet =>
    at(
      member,
      member.quoted ? `this[${quote(member.name)}]` : ts`this.${marker.ownMember(member.name)}`,
    );

  const handlerOf = ({handler}: HostListener): Handler => {
    if ('node' in handler) return writerOf(handler).handler(handler.node);
    const args = handler.args.map((each) => each && writerOf(each).handler(each.node));
    const list = join(args.map((each) => marker.argument(each?.code ?? ANY)));
    const code = at(handler.method, ts`${memberOf(handler.method)}(${list})`);
    return {code, readsEvent: args.some((each) => each?.readsEvent)};
  };

  for (const {value} of host.bindings) {
    if ('node' in value) writerOf(value).bind(value.node, block);
    else block.evaluate(memberOf(value));
  }
  let name: string | undefined;
  const element = (): string =>
    (name ??= routine.element(host.tags, (code) => at(node.id ?? node, code)));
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
    if (!isClaimed) listenToElement(routine, block, listening, {element, isVoid: false});
  }
  return block.code;
}
