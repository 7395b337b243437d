const _c0 = (a0, a1, a2, a3, a4, a5, a6, a7, a8) => [a0, a1, a2, a3, a4, a5, a6, a7, a8];
…
const _c1 = (a0, a1) => [a0, 1, 2, 3, a1];
…
decls: 3,
vars: 29,
consts: [[3, "tip"]],
template: function ManyValues_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "i", 0);
    $r3$.ɵɵtext(1);
    $r3$.ɵɵpipe(2, "fmt");
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵproperty(
      "tip",
      $r3$.ɵɵpureFunctionV(16, _c0, [ctx.a, ctx.a, ctx.a, ctx.a, ctx.a, ctx.a, ctx.a, ctx.a, ctx.a])
    );
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolateV([
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      ctx.a,
      "",
      $r3$.ɵɵpipeBindV(2, 10, $r3$.ɵɵpureFunction2(26, _c1, ctx.a, ctx.a))
    ]);
  }
}
