decls: 1,
vars: 2,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`{VAR_SELECT, select, yes {on} other {off {INTERPOLATION}}}`;
  }
  i18n_0 = $r3$.ɵɵi18nPostprocess(i18n_0, {
    "INTERPOLATION": "\uFFFD1\uFFFD",
    "VAR_SELECT": "\uFFFD0\uFFFD"
  });
  return [i18n_0];
},
template: function LoneIcu_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18n(0, 0);
  }
  if (rf & 2) {
    $r3$.ɵɵi18nExp(ctx.a)(ctx.b);
    $r3$.ɵɵi18nApply(0);
  }
}
