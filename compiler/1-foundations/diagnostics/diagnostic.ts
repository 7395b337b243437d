import type {Location} from '../text/source.ts';

export type Severity = 'error' | 'warning' | 'suggestion' | 'message';

export interface RelatedNote {
  readonly message: string;
  readonly location: Location | null;
}

export interface Diagnostic {
  /** `NG8001` where ngc has a code, `TS2322` from TypeScript, `TR1001` for Trellis's own. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly remedy: string | null;
  readonly location: Location | null;
  readonly related: readonly RelatedNote[];
}

/** One entry of the catalogue. `message` and `remedy` name their arguments as `{name}`. */
export interface DiagnosticKind<Message extends string = string> {
  readonly code: string;
  readonly severity: Severity;
  readonly message: Message;
  readonly remedy: string;
}

type Placeholders<Text> = Text extends `${string}{${infer Rest}`
  ? Rest extends `${infer Name}}${string}`
    ? | (Name extends '' | `${string}${' ' | '{' | ':' | '…'}${string}` ? never : Name)
      | Placeholders<Rest>
    : never
  : never;

type Arguments<Message> = Readonly<Record<Placeholders<Message>, string | number>> &
  Readonly<Record<string, string | number>>;

export function diagnose<Message extends string>(
  kind: DiagnosticKind<Message>,
  location: Location | null,
  values: Arguments<Message>,
  related: readonly RelatedNote[] = [],
): Diagnostic {
  const fill = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
  const {code, severity} = kind;
  return {
    code,
    severity,
    message: fill(kind.message),
    remedy: fill(kind.remedy),
    location,
    related,
  };
}

/** Abandons one unit of work (a class, a declaration, a file); its caller reports and goes on. */
export class DiagnosticError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
