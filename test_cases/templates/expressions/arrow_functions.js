const arrowFn0 = (ctx, view) => () => ctx.suffix;
…
const arrowFn1 = (ctx, view) => () => {
  const group_r1 = $r3$.ɵɵrestoreView(view).$implicit;
  const ctx_r1 = $r3$.ɵɵnextContext();
  const mark_r3 = $r3$.ɵɵreference(1);
  return $r3$.ɵɵresetView(group_r1.name + mark_r3.id + ctx_r1.suffix);
};
…
function ArrowFunctions_For_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const ctx_r1 = $r3$.ɵɵnextContext();
    $r3$.ɵɵtextInterpolate1(" ", ctx_r1.apply($r3$.ɵɵarrowFunction(1, arrowFn1, ctx)), " ");
  }
}
…
decls: 4,
vars: 2,
consts: [
  ["mark", ""],
  [3, "tip"]
],
template: function ArrowFunctions_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelement(0, "i", 1, 0);
    $r3$.ɵɵrepeaterCreate(
      2,
      ArrowFunctions_For_3_Template,
      1,
      2,
      null,
      null,
      $r3$.ɵɵrepeaterTrackByIdentity
    );
  }
  if (rf & 2) {
    $r3$.ɵɵproperty("tip", ctx.apply($r3$.ɵɵarrowFunction(1, arrowFn0, ctx)));
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵrepeater(ctx.rows);
  }
}
