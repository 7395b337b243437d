function DeferInMessage_Defer_2_Template(rf, ctx) {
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
function DeferInMessage_DeferPlaceholder_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18nStart(0, 0, 2);
    $r3$.ɵɵdomElement(1, "b");
    $r3$.ɵɵi18nEnd();
  }
}
…
decls: 6,
vars: 1,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`Before ${"\uFFFD*2:1\uFFFD"}:START_BLOCK_DEFER: loaded ${"\uFFFD0:1\uFFFD"}:INTERPOLATION: ${"\uFFFD/*2:1\uFFFD"}:CLOSE_BLOCK_DEFER:${"\uFFFD*3:2\uFFFD"}:START_BLOCK_PLACEHOLDER:${"\uFFFD#1:2\uFFFD"}:START_BOLD_TEXT:soon${"\uFFFD/#1:2\uFFFD"}:CLOSE_BOLD_TEXT:${"\uFFFD/*3:2\uFFFD"}:CLOSE_BLOCK_PLACEHOLDER: after`;
  }
  return [i18n_0];
},
template: function DeferInMessage_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18nStart(1, 0);
    $r3$.ɵɵdomTemplate(2, DeferInMessage_Defer_2_Template, 1, 1)(
      3,
      DeferInMessage_DeferPlaceholder_3_Template,
      2,
      0
    );
    $r3$.ɵɵdefer(4, 2, null, null, 3);
    $r3$.ɵɵi18nEnd();
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(4);
    $r3$.ɵɵdeferWhen(ctx.a);
  }
}
