/** Full definitions: what the runtime executes. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {ConstantPool} from '../../../1-foundations/javascript/pool.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {Metadata} from '../../../3-analysis/metadata/model.ts';
import {type Definition, MEMBER_NAMES, type MemberMetadata} from '../definition.ts';
import {defineComponent} from './component.ts';
import {setDebugInfo, setReflection} from './development.ts';
import {defineDirective} from './directive.ts';
import {defineFactory} from './factory.ts';
import {defineInjectable, defineService} from './injectable.ts';
import {defineInjector, defineNgModule, ngModuleStatements} from './ng-module.ts';
import {definePipe} from './pipe.ts';

export function defineFull(metadata: Metadata, pool: ConstantPool, release: Release): Definition {
  switch (metadata.kind) {
    case 'reflection':
      return {member: null, statements: [js.statement(setReflection(metadata))]};
    case 'debug':
      return {member: null, statements: [js.statement(setDebugInfo(metadata))]};
    default:
      return {
        member: {name: MEMBER_NAMES[metadata.kind], value: memberValue(metadata, pool, release)},
        statements: metadata.kind === 'ngModule' ? ngModuleStatements(metadata) : [],
      };
  }
}

function memberValue(
  metadata: MemberMetadata,
  pool: ConstantPool,
  release: Release,
): js.Expression {
  switch (metadata.kind) {
    case 'factory':
      return defineFactory(metadata);
    case 'injectable':
      return defineInjectable(metadata);
    case 'service':
      return defineService(metadata);
    case 'pipe':
      return definePipe(metadata);
    case 'directive':
      return defineDirective(metadata, pool, release);
    case 'component':
      return defineComponent(metadata, pool, release);
    case 'ngModule':
      return defineNgModule(metadata);
    case 'injector':
      return defineInjector(metadata);
  }
}
