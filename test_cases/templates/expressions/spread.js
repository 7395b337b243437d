const _c0 = (a0, a1) => [a0, ...a1, "last"];
…
const _c1 = (a0, a1) => ({size: 1, ...a0, tags: a1});
…
decls: 1,
vars: 7,
consts: [[3, "click", "tip"]],
template: function Spread_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "i", 0);
    $r3$.ɵɵlistener("click", function Spread_Template_i_click_0_listener() {
      return ctx.run(...ctx.rest, [...ctx.rest]);
    });
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵproperty(
      "tip",
      $r3$.ɵɵpureFunction2(4, _c1, ctx.base, $r3$.ɵɵpureFunction2(1, _c0, ctx.first, ctx.rest))
    );
  }
}
