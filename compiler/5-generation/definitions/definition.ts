import type {Expression, Statement} from '../../1-foundations/javascript/ast.ts';
import type {Metadata} from '../../3-analysis/metadata/model.ts';

/** What one piece of metadata adds to its class: a static member, statements after it, or both. */
export interface Definition {
  readonly member: {readonly name: string; readonly value: Expression} | null;
  readonly statements: readonly Statement[];
}

export type MemberMetadata = Exclude<Metadata, {kind: 'reflection' | 'debug'}>;

/** The static members in which the runtime looks for each kind of definition. */
export const MEMBER_NAMES: Readonly<Record<MemberMetadata['kind'], string>> = {
  factory: 'ɵfac',
  injectable: 'ɵprov',
  service: 'ɵprov',
  pipe: 'ɵpipe',
  directive: 'ɵdir',
  component: 'ɵcmp',
  ngModule: 'ɵmod',
  injector: 'ɵinj',
};
