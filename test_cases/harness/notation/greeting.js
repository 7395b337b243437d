consts: () => {
  __i18nMsg__('Hello {$interpolation}', [['interpolation', String.raw`\uFFFD0\uFFFD`]], {original_code: {interpolation: '{{ name }}'}}, {})
  return [IDENT, [__AttributeMarker.Classes__, "big"]];
},
template: function Greeting_Template(rf, $ctx$) {
  // NOTE: Creation is left out.
  …
  $r3$.ɵɵi18nExp($ctx$.name);
  $r3$.ɵɵi18nApply(1);
