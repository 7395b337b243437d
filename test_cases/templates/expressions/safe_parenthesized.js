decls: 1,
vars: 3,
template: function SafeParenthesized_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    $r3$.ɵɵtextInterpolate3(
      " ",
      ctx.user?.address.city,
      " ",
      ctx.user?.greet(),
      " ",
      ctx.user?.address.city,
      " "
    );
  }
}
