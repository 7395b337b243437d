const _c0 = a0 => [a0];
…
const _c1 = (a0, a1) => ({on: a0, off: a1});
…
const arrowFn0 = (ctx, view) => () => ctx.a;
…
hostVars: 9,
hostBindings: function Literals_HostBindings(rf, ctx) {
  if (rf & 2) {
    $r3$.ɵɵdomProperty("id", ctx.a($r3$.ɵɵarrowFunction(3, arrowFn0, ctx)));
    $r3$.ɵɵclassMap($r3$.ɵɵpureFunction2(6, _c1, ctx.a, $r3$.ɵɵpureFunction1(4, _c0, ctx.a)));
  }
}
