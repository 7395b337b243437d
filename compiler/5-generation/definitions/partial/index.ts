/** Partial declarations: the stable form in which libraries are published, for a linker to finish. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {
  Metadata,
  NgModuleMetadata,
  PipeMetadata,
  ReflectionMetadata,
} from '../../../3-analysis/metadata/model.ts';
import {type Definition, MEMBER_NAMES, type MemberMetadata} from '../definition.ts';
import {distinctImports, importsLoader, referencesField} from '../fields.ts';
import {declareComponent} from './component.ts';
import {declaration, declarationCall, NG_IMPORT, type PartialDeclaration} from './declaration.ts';
import {declareDirective} from './directive.ts';
import {declareFactory, declareInjectable, declareInjector, declareService} from './injection.ts';

export function definePartial(metadata: Metadata, release: Release): Definition {
  switch (metadata.kind) {
    case 'reflection':
      return {
        member: null,
        statements: [js.statement(declarationCall(declareReflection(metadata), release))],
      };
    case 'debug':
      // The format has no declaration for debug information.
      return {member: null, statements: []};
    default:
      return {
        member: {
          name: MEMBER_NAMES[metadata.kind],
          value: declarationCall(memberValue(metadata, release), release),
        },
        statements: [],
      };
  }
}

function memberValue(metadata: MemberMetadata, release: Release): PartialDeclaration {
  switch (metadata.kind) {
    case 'factory':
      return declareFactory(metadata);
    case 'injectable':
      return declareInjectable(metadata);
    case 'service':
      return declareService(metadata);
    case 'pipe':
      return declarePipe(metadata);
    case 'directive':
      return declareDirective(metadata);
    case 'component':
      return declareComponent(metadata, release);
    case 'ngModule':
      return declareNgModule(metadata);
    case 'injector':
      return declareInjector(metadata);
  }
}

function declarePipe(pipe: PipeMetadata): PartialDeclaration {
  return declaration('Pipe', '14.0.0', {
    ngImport: NG_IMPORT,
    type: pipe.reference.value,
    isStandalone: js.literal(pipe.standalone),
    name: js.literal(pipe.pipeName ?? pipe.name),
    pure: pipe.pure ? null : js.literal(false),
  });
}

function declareNgModule(module: NgModuleMetadata): PartialDeclaration {
  const lazy = module.hasForwardReferences;
  return declaration('NgModule', '14.0.0', {
    ngImport: NG_IMPORT,
    type: module.reference.value,
    bootstrap: referencesField(module.bootstrap, lazy),
    declarations: referencesField(module.declarations, lazy),
    imports: referencesField(module.imports, lazy),
    exports: referencesField(module.exports, lazy),
    schemas: module.schemas && referencesField(module.schemas, false),
    id: module.id,
  });
}

function declareReflection(reflection: ReflectionMetadata): PartialDeclaration {
  const {type, decorators, constructorParameters, propertyDecorators, lazyImports} = reflection;
  if (lazyImports.length === 0) {
    return declaration('ClassMetadata', '12.0.0', {
      ngImport: NG_IMPORT,
      type,
      decorators,
      ctorParameters: constructorParameters,
      propDecorators: propertyDecorators,
    });
  }
  const imports = distinctImports(lazyImports);
  const fields = js.object({
    decorators,
    ctorParameters: constructorParameters ?? js.NULL,
    propDecorators: propertyDecorators ?? js.NULL,
  });
  return declaration('ClassMetadataAsync', '18.0.0', {
    ngImport: NG_IMPORT,
    type,
    resolveDeferredDeps: importsLoader(imports),
    resolveMetadata: js.arrow(
      imports.map(({name}) => name),
      fields,
    ),
  });
}
