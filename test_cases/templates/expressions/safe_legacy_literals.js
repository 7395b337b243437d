const _c0 = (a0, a1) => [a0, a1];
…
decls: 1,
vars: 8,
template: function SafeLegacyLiterals_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    let tmp_0_0;
    $r3$.ɵɵtextInterpolate2(
      " ",
      $r3$.ɵɵpureFunction2(2, _c0, ctx.user, ctx.key) == null
        ? null
        : $r3$.ɵɵpureFunction2(5, _c0, ctx.user, ctx.key).length,
      " ",
      ctx.rows[(tmp_0_0 = ctx.find()) == null ? null : tmp_0_0.index] == null
        ? null
        : ctx.rows[(tmp_0_0 = tmp_0_0) == null ? null : tmp_0_0.index].name,
      " "
    );
  }
}
