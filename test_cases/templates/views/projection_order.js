const _c0 = [
  [
    ["b", "c", ""],
    ["", 8, "d"]
  ],
  "*",
  [["inner"]]
];
…
const _c1 = ["b[c], .d", "*", "inner"];
…
const _c2 = ["ngProjectAs", "e", 5, ["e"]];
…
function ProjectionOrder_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵprojection(0, 2);
  }
}
…
function ProjectionOrder_ProjectionFallback_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵtextInterpolate1("nothing ", ctx_r0.a);
  }
}
…
ngContentSelectors: _c1,
decls: 4,
vars: 1,
template: function ProjectionOrder_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵprojectionDef(_c0);
    $r3$.ɵɵconditionalCreate(0, ProjectionOrder_Conditional_0_Template, 1, 0);
    $r3$.ɵɵprojection(1, 0, _c2, ProjectionOrder_ProjectionFallback_1_Template, 1, 1);
    $r3$.ɵɵprojection(3, 1);
  }
  if (rf & 2) {
    $r3$.ɵɵconditional(ctx.a ? 0 : -1);
  }
}
