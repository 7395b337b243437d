/** Partial declarations, read back into the metadata from which they were written. */
import type {
  Metadata,
  NgModuleMetadata,
  PipeMetadata,
  ReflectionMetadata,
  TypeReference,
} from '../../../3-analysis/metadata/model.ts';
import type {ObjectReader} from '../literal.ts';
import {readComponent} from './component.ts';
import {identityOf, type ReadContext, referenceOf} from './context.ts';
import {readDirective} from './directive.ts';
import {readFactory, readInjectable, readInjector, readService} from './injection.ts';

type Reader = (fields: ObjectReader, context: ReadContext) => Metadata;

/** By the name of the function that a declaration calls. */
export const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['ɵɵngDeclareFactory', readFactory],
  ['ɵɵngDeclareInjectable', readInjectable],
  ['ɵɵngDeclareService', readService],
  ['ɵɵngDeclareInjector', readInjector],
  ['ɵɵngDeclareNgModule', readNgModule],
  ['ɵɵngDeclarePipe', readPipe],
  ['ɵɵngDeclareDirective', (...args) => ({kind: 'directive', ...readDirective(...args)})],
  ['ɵɵngDeclareComponent', readComponent],
  ['ɵɵngDeclareClassMetadata', (fields) => readReflection(fields, fields)],
  ['ɵɵngDeclareClassMetadataAsync', readLazyReflection],
]);

function readPipe(fields: ObjectReader, {defaults}: ReadContext): PipeMetadata {
  return {
    kind: 'pipe',
    ...identityOf(fields),
    pipeName: fields.required('name').string(),
    pure: fields.flag('pure', true),
    standalone: fields.flag('isStandalone', defaults.standalone),
  };
}

const MODULE_LISTS = ['bootstrap', 'declarations', 'imports', 'exports'];

function readNgModule(fields: ObjectReader, {jit}: ReadContext): NgModuleMetadata {
  const classes = (field: string): TypeReference[] => {
    const list = fields.optional(field);
    return (list?.shape === 'function' ? list.returned() : list)?.items().map(referenceOf) ?? [];
  };
  return {
    kind: 'ngModule',
    ...identityOf(fields),
    bootstrap: classes('bootstrap'),
    declarations: classes('declarations'),
    imports: classes('imports'),
    exports: classes('exports'),
    schemas: classes('schemas'),
    id: fields.code('id'),
    hasForwardReferences: MODULE_LISTS.some((list) => fields.optional(list)?.shape === 'function'),
    scopeMode: jit ? 'inline' : 'omit',
    publicDeclarations: null,
    remoteScopes: [],
  };
}

function readReflection(declaration: ObjectReader, content: ObjectReader): ReflectionMetadata {
  return {
    kind: 'reflection',
    type: declaration.required('type').code(),
    decorators: content.required('decorators').code(),
    constructorParameters: content.code('ctorParameters'),
    propertyDecorators: content.code('propDecorators'),
    lazyImports: [],
  };
}

function readLazyReflection(fields: ObjectReader): ReflectionMetadata {
  const whenLoaded = fields.required('resolveMetadata');
  return {
    ...readReflection(fields, whenLoaded.returned().fields()),
    loader: {load: fields.required('resolveDeferredDeps').code(), names: whenLoaded.parameters()},
  };
}
