import type {DiagnosticKind} from '../diagnostic.ts';

/** Published code that the linker cannot finish. */
export const LINK = {
  unparsable: {
    code: 'TR4001',
    severity: 'error',
    message: 'This file cannot be linked, because it is not valid JavaScript: {reason}',
    remedy: 'Reinstall the package, or rebuild it.',
  },
  malformed: {
    code: 'TR4002',
    severity: 'error',
    message: 'A partial declaration needs {expected} here.',
    remedy:
      'Rebuild the library, and let no tool rewrite its declarations after Angular has compiled it.',
  },
  missingField: {
    code: 'TR4003',
    severity: 'error',
    message: "This part of a partial declaration has no '{field}'.",
    remedy: 'Rebuild the library, and let no minifier rename the properties of its declarations.',
  },
  tooNew: {
    code: 'TR4004',
    severity: 'error',
    message:
      '{library} was built with Angular {version} and needs Angular {minVersion} or later. Trellis links for Angular {supported}.',
    remedy: 'Use a release of the library that was built with Angular {supported} or earlier.',
  },
  unknownDeclaration: {
    code: 'TR4005',
    severity: 'error',
    message: "'{name}' is not a declaration of Angular {supported}.",
    remedy: 'Use a release of the library that was built with Angular {supported} or earlier.',
  },
  viewEngine: {
    code: 'TR4006',
    severity: 'error',
    message: '{library} was built for View Engine, which Angular no longer runs or converts.',
    remedy:
      'Upgrade it to a release in the partial Ivy format, or rebuild it from source with "compilationMode": "partial".',
  },
  customInterpolation: {
    code: 'TR4007',
    severity: 'warning',
    message:
      "{name} has its own interpolation markers, which Angular no longer has. Its template will show what stands between '{open}' and '{close}' as text.",
    remedy: 'Use a release of the library whose templates have double braces.',
  },
  unreadableMap: {
    code: 'TR4008',
    severity: 'warning',
    message: "This file's source map cannot be used: {reason}. The new map leads to this file.",
    remedy: 'Reinstall the package, or link without source maps.',
  },
  tooDeep: {
    code: 'TR4009',
    severity: 'error',
    message: 'This code nests brackets more than {limit} deep.',
    remedy: 'Move the inner parts into constants.',
  },
} as const satisfies Record<string, DiagnosticKind>;
