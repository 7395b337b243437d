function BranchPipes_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    $r3$.ɵɵtextInterpolate1(" ", ctx, " ");
  }
}
…
function BranchPipes_Conditional_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const second_r1 = ctx;
    $r3$.ɵɵtextInterpolate2(" ", second_r1, " ", second_r1, " ");
  }
}
…
function BranchPipes_Conditional_4_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " none ");
  }
}
…
decls: 5,
vars: 5,
template: function BranchPipes_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, BranchPipes_Conditional_0_Template, 1, 1);
    $r3$.ɵɵpipe(1, "fmt");
    $r3$.ɵɵpipe(2, "fmt");
    $r3$.ɵɵconditionalBranchCreate(3, BranchPipes_Conditional_3_Template, 1, 2)(
      4,
      BranchPipes_Conditional_4_Template,
      1,
      0
    );
  }
  if (rf & 2) {
    let tmp_0_0;
    $r3$.ɵɵconditional(
      (tmp_0_0 = $r3$.ɵɵpipeBind1(1, 1, ctx.a)) ? 0 : (tmp_0_0 = $r3$.ɵɵpipeBind1(2, 3, ctx.b)) ? 3 : 4,
      tmp_0_0
    );
  }
}
