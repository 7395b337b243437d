import {words, type Grammar} from '../sentences.ts';

// prettier-ignore
export const EXPECTED_FILES: Grammar = {
  word: words('a $r3$ $_c0$ IDENT ɵɵtext 1 1.5 "x" \'y\\\'\' `t${a}` __AttributeMarker.Bindings__ __QueryFlags.none__|__QueryFlags.isStatic__'),
  pairs: ['[]', "[['a', String.raw`\\uFFFD0\\uFFFD`]]", "[['icu', '$i18n_0$', '12'], ['b', 'c']]"],
  originals: ['{}', "{original_code: {'a': '{{ a }}'}}"],
  meta: ['{}', "{meaning: 'm', desc: 'd', id: 'i'}"],
  piece: [
    '«word»', '«word»(«code»);', '[«code»]', '{«word»: «code»}', '…', '// ...\n', '// NOTE: «word»\n', '\\r\\n\n',
    '«word» // SOURCE: "/a.ts" "<b \\"c\\">\\n"\n', "__i18nMsg__('a {$a}', «pairs», «originals», «meta»)",
    "__i18nMsgWithPostprocess__('a', «pairs», «originals», «meta», «pairs»)", "__i18nIcuMsg__('{V, select, a {b}}', «pairs», «originals»)",
  ],
  code: ['«piece»', '«piece» «code»', '«piece»\n«code»'],
};

export const EXPECTED_FILE_FRAGMENTS: readonly string[] = [
  ...'…$"\'`\\()[]{},|\n',
  ...words('// __ __i18nMsg__( SOURCE: ${ \\u{ \\u{110000} \\x ...a null'),
];
