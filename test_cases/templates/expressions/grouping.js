decls: 1,
vars: 5,
template: function Grouping_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    $r3$.ɵɵtextInterpolate5(
      " ",
      (ctx.a ?? 0) + ctx.b,
      " ",
      ctx.a - (ctx.b - ctx.c),
      " ",
      (ctx.a || ctx.b) ?? ctx.c,
      " ",
      (-ctx.a) ** ctx.b,
      " ",
      (ctx.a ? ctx.b : ctx.c).d,
      " "
    );
  }
}
