decls: 1,
vars: 3,
consts: [[3, "title", "id", "lang"]],
template: function SafeSecondBinding_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "a", 0);
  }
  if (rf & 2) {
    $r3$.ɵɵdomProperty("title", ctx.user?.name)("id", ctx.user?.links?.[0].id)("lang", ctx.find?.(1));
  }
}
