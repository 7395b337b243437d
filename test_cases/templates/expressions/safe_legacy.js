decls: 2,
vars: 3,
consts: [[3, "title", "id"]],
template: function SafeLegacy_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "a", 0);
    $r3$.ɵɵtext(1);
  }
  if (rf & 2) {
    let tmp_1_0;
    let tmp_2_0;
    $r3$.ɵɵdomProperty("title", ctx.user == null ? null : ctx.user.name)(
      "id",
      (tmp_1_0 = ctx.find()) == null
        ? null
        : tmp_1_0.links == null
          ? null
          : (tmp_1_0 = tmp_1_0.links[ctx.key()]) == null
            ? null
            : tmp_1_0.id
    );
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate1(
      " ",
      ((tmp_2_0 = ctx.find()) == null ? null : tmp_2_0.a) +
        ((tmp_2_0 = ctx.find()) == null ? null : tmp_2_0.b),
      " "
    );
  }
}
