decls: 2,
vars: 1,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`:␟3de90c565398ad97e64636c015a6832ad71a3699␟2513737260650030256:{VAR_PLURAL, plural, other {some}}`;
  }
  i18n_0 = $r3$.ɵɵi18nPostprocess(i18n_0, {"VAR_PLURAL": "\uFFFD0\uFFFD"});
  let i18n_1;
  … else {
    /* @ts-ignore */
    i18n_1 = $localize`:␟2b8fc712d14486434c3ee73c364f1477487a9888␟4024848818644445759:Has ${i18n_0}:ICU:`;
  }
  return [i18n_1];
},
template: function LegacyIds_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18n(1, 0);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵi18nExp(ctx.a);
    $r3$.ɵɵi18nApply(1);
  }
}
