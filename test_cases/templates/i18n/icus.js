decls: 2,
vars: 4,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`{VAR_PLURAL, plural, =1 {one} other {{INTERPOLATION} {START_BOLD_TEXT}many{CLOSE_BOLD_TEXT}}}`;
  }
  i18n_0 = $r3$.ɵɵi18nPostprocess(i18n_0, {
    "CLOSE_BOLD_TEXT": "</b>",
    "INTERPOLATION": "\uFFFD1\uFFFD",
    "START_BOLD_TEXT": "<b>",
    "VAR_PLURAL": "\uFFFD0\uFFFD"
  });
  let i18n_1;
  … else {
    /* @ts-ignore */
    i18n_1 = $localize`{VAR_SELECT, select, x {{VAR_PLURAL, plural, other {xs}}} other {others}}`;
  }
  i18n_1 = $r3$.ɵɵi18nPostprocess(i18n_1, {"VAR_PLURAL": "\uFFFD2\uFFFD", "VAR_SELECT": "\uFFFD3\uFFFD"});
  let i18n_2;
  … else {
    /* @ts-ignore */
    i18n_2 = $localize`${i18n_0}:ICU@@958858729400311220: of ${i18n_1}:ICU_1@@8195786068254953836:`;
  }
  return [i18n_2];
},
template: function Icus_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18n(1, 0);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵi18nExp(ctx.a)(ctx.a)(ctx.a)(ctx.b);
    $r3$.ɵɵi18nApply(1);
  }
}
