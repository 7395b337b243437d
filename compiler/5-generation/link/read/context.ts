import type {Diagnostic} from '../../../1-foundations/diagnostics/diagnostic.ts';
import type {ClassIdentity, TypeReference} from '../../../3-analysis/metadata/model.ts';
import type {EmbeddedText} from '../../../1-foundations/text/embedded.ts';
import type {Release} from '../../../1-foundations/releases/release.ts';
import type {ObjectReader, LiteralReader} from '../literal.ts';
import type {Defaults} from '../versions.ts';

/** What reading a declaration needs besides its fields. */
export interface ReadContext {
  /** The Angular that will run the definition. */
  readonly release: Release;
  readonly defaults: Defaults;
  /** Whether NgModules keep the lists that only JIT compilation reads. */
  readonly jit: boolean;
  /** A template's text, placed where its author wrote it if a source map tells. */
  template(literal: LiteralReader): EmbeddedText;
  report(diagnostic: Diagnostic): void;
}

export function referenceOf(value: LiteralReader): TypeReference {
  const code = value.code();
  return {value: code, type: code};
}

export function identityOf(fields: ObjectReader): ClassIdentity {
  const type = fields.required('type');
  return {
    name: type.identifier(),
    reference: referenceOf(type),
    typeParameterCount: 0,
    location: type.location,
  };
}
