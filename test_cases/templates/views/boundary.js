function Boundary_Primary_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵtext(1);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate(ctx_r0.a());
  }
}
…
function Boundary_Error_2_Template(rf, ctx) {
  if (rf & 1) {
    const _r2 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵdomElementStart(0, "i", 0);
    $r3$.ɵɵdomListener("click", function Boundary_Error_2_Template_i_click_0_listener() {
      const ctx_r2 = $r3$.ɵɵrestoreView(_r2);
      return $r3$.ɵɵresetView(ctx_r2.$reset());
    });
    $r3$.ɵɵtext(1);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate(ctx.$error.message);
  }
}
…
function Boundary_Error_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " failed ");
  }
}
…
decls: 4,
vars: 1,
consts: [[3, "click"]],
template: function Boundary_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵboundaryCreate(0);
    $r3$.ɵɵconditionalBranchCreate(
      1,
      Boundary_Primary_1_Template,
      2,
      1,
      "p"
    )(2, Boundary_Error_2_Template, 2, 1)(3, Boundary_Error_3_Template, 1, 0);
  }
  if (rf & 2) {
    const bnd_r4 = $r3$.ɵɵgetBoundary(0);
    $r3$.ɵɵboundaryUpdate(0, bnd_r4.error === null ? 1 : bnd_r4.error.name === ctx.a ? 2 : 3, 1);
  }
}
