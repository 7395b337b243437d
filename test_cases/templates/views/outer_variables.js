function OuterVariables_For_3_Conditional_0_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    const _r1 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵdomElementStart(0, "b", 1);
    $r3$.ɵɵdomListener(
      "click",
      function OuterVariables_For_3_Conditional_0_Conditional_0_Template_b_click_0_listener() {
        const cell_r2 = $r3$.ɵɵrestoreView(_r1);
        const row_r3 = $r3$.ɵɵnextContext(2).$implicit;
        const ctx_r3 = $r3$.ɵɵnextContext();
        return $r3$.ɵɵresetView(ctx_r3.pick(row_r3, cell_r2));
      }
    );
    $r3$.ɵɵtext(1);
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵnextContext(3);
    const name_r5 = $r3$.ɵɵreference(1);
    $r3$.ɵɵadvance();
    $r3$.ɵɵtextInterpolate(name_r5.value);
  }
}
…
function OuterVariables_For_3_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, OuterVariables_For_3_Conditional_0_Conditional_0_Template, 2, 1, "b");
  }
  if (rf & 2) {
    let tmp_12_0;
    const row_r3 = $r3$.ɵɵnextContext().$implicit;
    $r3$.ɵɵconditional((tmp_12_0 = row_r3.cell) ? 0 : -1, tmp_12_0);
  }
}
…
function OuterVariables_For_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, OuterVariables_For_3_Conditional_0_Template, 1, 1);
  }
  if (rf & 2) {
    const row_r3 = ctx.$implicit;
    $r3$.ɵɵconditional(row_r3.open ? 0 : -1);
  }
}
…
decls: 4,
vars: 0,
consts: [
  ["name", ""],
  [3, "click"]
],
template: function OuterVariables_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "input", null, 0);
    $r3$.ɵɵrepeaterCreate(
      2,
      OuterVariables_For_3_Template,
      1,
      1,
      null,
      null,
      $r3$.ɵɵrepeaterTrackByIdentity
    );
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵrepeater(ctx.rows);
  }
}
