function LegacyIdsNested_Conditional_2_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18n(0, 0, 1);
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵi18nExp(ctx_r0.a);
    $r3$.ɵɵi18nApply(0);
  }
}
…
decls: 4,
vars: 2,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`:␟784c5e08e468ed6bbdd1918c1e036ab384d6f7d9␟7962007937016275717:{VAR_SELECT, select, other {two{LINE_BREAK}}}`;
  }
  i18n_0 = $r3$.ɵɵi18nPostprocess(i18n_0, {"LINE_BREAK": "<br>", "VAR_SELECT": "\uFFFD0\uFFFD"});
  let i18n_1;
  … else {
    /* @ts-ignore */
    i18n_1 = $localize`:␟c6eb741006467885b357d941d7892d7a9ac97e7d␟1137623070676021846:{VAR_PLURAL, plural, other {one}}`;
  }
  i18n_1 = $r3$.ɵɵi18nPostprocess(i18n_1, {"VAR_PLURAL": "\uFFFD0:1\uFFFD"});
  let i18n_2;
  … else {
    /* @ts-ignore */
    i18n_2 = $localize`:␟1ba8a7ff67072090492e859de594ba4f4927da16␟3189864054300545677:${"\uFFFD*2:1\uFFFD"}:START_BLOCK_IF: ${i18n_1}:ICU: ${"\uFFFD/*2:1\uFFFD"}:CLOSE_BLOCK_IF:${"\uFFFD#3\uFFFD"}:START_BOLD_TEXT:${i18n_0}:ICU_1@@2571097809431001351:${"\uFFFD/#3\uFFFD"}:CLOSE_BOLD_TEXT:`;
  }
  return [i18n_2];
},
template: function LegacyIdsNested_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18nStart(1, 0);
    $r3$.ɵɵconditionalCreate(2, LegacyIdsNested_Conditional_2_Template, 1, 1);
    $r3$.ɵɵdomElement(3, "b");
    $r3$.ɵɵi18nEnd();
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵconditional(ctx.a ? 2 : -1);
    $r3$.ɵɵadvance();
    $r3$.ɵɵi18nExp(ctx.a);
    $r3$.ɵɵi18nApply(1);
  }
}
