function ProjectedBlocks_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelement(0, "b", 0);
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵproperty("tip", ctx_r0.a);
    $r3$.ɵɵattribute("role", ctx_r0.a);
  }
}
…
function ProjectedBlocks_Conditional_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelement(0, "b")(1, "b");
  }
}
…
function ProjectedBlocks_b_2_Template(rf, ctx) {
  if (rf & 1) {
    const _r2 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵelementStart(0, "b", 2);
    $r3$.ɵɵlistener("click", function ProjectedBlocks_b_2_Template_b_click_0_listener() {
      $r3$.ɵɵrestoreView(_r2);
      const ctx_r0 = $r3$.ɵɵnextContext();
      return $r3$.ɵɵresetView(ctx_r0.a());
    });
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵproperty("id", ctx_r0.a);
  }
}
…
decls: 3,
vars: 3,
consts: [
  ["slot", "end", 1, "k", 3, "tip"],
  ["class", "k l", 3, "id", "click", 4, "tip", "tipOf"],
  [1, "k", "l", 3, "click", "id"]
],
template: function ProjectedBlocks_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, ProjectedBlocks_Conditional_0_Template, 1, 2, "b", 0);
    $r3$.ɵɵconditionalCreate(1, ProjectedBlocks_Conditional_1_Template, 2, 0);
    $r3$.ɵɵtemplate(2, ProjectedBlocks_b_2_Template, 1, 1, "b", 1);
  }
  if (rf & 2) {
    $r3$.ɵɵconditional(ctx.a ? 0 : -1);
    $r3$.ɵɵadvance();
    $r3$.ɵɵconditional(ctx.a ? 1 : -1);
    $r3$.ɵɵadvance();
    $r3$.ɵɵproperty("tipOf", ctx.a);
  }
}
