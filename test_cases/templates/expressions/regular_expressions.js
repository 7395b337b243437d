const _c0 = /^a/i;
…
decls: 1,
vars: 3,
template: function RegularExpressions_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    $r3$.ɵɵtextInterpolate3(" ", _c0.test(ctx.text), " ", /b/g.test(ctx.text), " ", _c0.source, " ");
  }
}
