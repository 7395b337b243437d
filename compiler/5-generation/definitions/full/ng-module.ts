import * as js from '../../../1-foundations/javascript/build.ts';
import type {
  InjectorMetadata,
  NgModuleMetadata,
  RemoteScope,
} from '../../../3-analysis/metadata/model.ts';
import {isEvaluated, nonEmpty, referencesField} from '../fields.ts';
import {guarded} from './guards.ts';

export function defineNgModule(module: NgModuleMetadata): js.Expression {
  const {bootstrap, schemas} = module;
  const fields = js.object({
    type: module.reference.value,
    bootstrap: isEvaluated(bootstrap)
      ? referencesField(bootstrap, module.hasForwardReferences)
      : null,
    ...(module.scopeMode === 'inline' && scopeFields(module)),
    schemas: schemas && referencesField(schemas, false),
    id: module.id,
  });
  return js.pureCall(js.core('ɵɵdefineNgModule'), [fields]);
}

function scopeFields(module: NgModuleMetadata): Record<string, js.Expression | null> {
  const lazy = module.hasForwardReferences;
  return {
    declarations: referencesField(module.declarations, lazy),
    imports: referencesField(module.imports, lazy),
    exports: referencesField(module.exports, lazy),
  };
}

/** The calls that follow the class: its scope for JIT, its id, and its components' scopes. */
export function ngModuleStatements(module: NgModuleMetadata): js.Statement[] {
  const type = module.reference.value;
  const calls: js.Expression[] = [];
  if (module.scopeMode === 'sideEffect') {
    const {bootstrap} = module;
    const scope = {...scopeFields(module), bootstrap: isEvaluated(bootstrap) ? null : bootstrap};
    if (Object.values(scope).some(Boolean)) {
      const setScope = js.call(js.core('ɵɵsetNgModuleScope'), [type, js.object(scope)]);
      calls.push(js.call(js.fn(null, [], [guarded('ngJitMode', setScope)])));
    }
  }
  if (module.id) calls.push(js.call(js.core('ɵɵregisterNgModuleType'), [type, module.id]));
  return [...calls, ...module.remoteScopes.map(setComponentScope)].map(js.statement);
}

function setComponentScope({component, directives, pipes, inClosure}: RemoteScope): js.Expression {
  const list = (types: readonly js.Expression[]): js.Expression =>
    inClosure && types.length > 0
      ? js.fn(null, [], [js.returns(js.array(types))])
      : js.array(types);
  return js.call(js.core('ɵɵsetComponentScope'), [component, list(directives), list(pipes)]);
}

export function defineInjector({providers, imports}: InjectorMetadata): js.Expression {
  const fields = js.object({providers, imports: nonEmpty(imports)});
  return js.pureCall(js.core('ɵɵdefineInjector'), [fields]);
}
