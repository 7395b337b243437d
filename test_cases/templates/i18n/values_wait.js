decls: 6,
vars: 8,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`${"\uFFFD0\uFFFD"}:INTERPOLATION: ${"\uFFFD#3\uFFFD"}:START_BOLD_TEXT:x${"\uFFFD/#3\uFFFD"}:CLOSE_BOLD_TEXT: ${"\uFFFD1\uFFFD"}:INTERPOLATION_1:`;
  }
  return [i18n_0, [3, "id"]];
},
template: function ValuesWait_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵi18nStart(1, 0);
    $r3$.ɵɵpipe(2, "fmt");
    $r3$.ɵɵdomElement(3, "b", 1);
    $r3$.ɵɵpipe(4, "fmt");
    $r3$.ɵɵi18nEnd();
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵtext(5);
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(3);
    $r3$.ɵɵdomProperty("id", $r3$.ɵɵpipeBind1(4, 4, ctx.a));
    const next_r1 = ctx.a;
    $r3$.ɵɵadvance();
    $r3$.ɵɵi18nExp($r3$.ɵɵpipeBind1(2, 6, ctx.a))(ctx.b);
    $r3$.ɵɵi18nApply(1);
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate1(" ", next_r1, " ");
  }
}
