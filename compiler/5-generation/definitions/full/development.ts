/** What only TestBed and error messages read; production builds drop all of it. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {DebugMetadata, ReflectionMetadata} from '../../../3-analysis/metadata/model.ts';
import {distinctImports, importsLoader} from '../fields.ts';
import {guarded} from './guards.ts';

const inDevelopment = (call: js.Expression): js.Expression =>
  js.call(js.arrow([], [guarded('ngDevMode', call)]));

export function setReflection(reflection: ReflectionMetadata): js.Expression {
  const {type, decorators, constructorParameters, propertyDecorators} = reflection;
  const set = js.call(js.core('ɵsetClassMetadata'), [
    type,
    decorators,
    constructorParameters ?? js.NULL,
    propertyDecorators ?? js.NULL,
  ]);
  const imports = distinctImports(reflection.lazyImports);
  const {load, names} = reflection.loader ?? {
    load: imports.length > 0 ? importsLoader(imports) : null,
    names: imports.map(({name}) => name),
  };
  if (!load) return inDevelopment(set);
  const whenLoaded = js.arrow(names, [js.statement(set)]);
  return inDevelopment(js.call(js.core('ɵsetClassMetadataAsync'), [type, load, whenLoaded]));
}

export function setDebugInfo(debug: DebugMetadata): js.Expression {
  const fields = js.object({
    className: js.literal(debug.className),
    ...(debug.filePath && {
      filePath: js.literal(debug.filePath),
      lineNumber: js.literal(debug.lineNumber),
    }),
    forbidOrphanRendering: debug.forbidOrphanRendering ? js.literal(true) : null,
  });
  return inDevelopment(js.call(js.core('ɵsetClassDebugInfo'), [debug.type, fields]));
}
