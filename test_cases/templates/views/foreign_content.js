function ForeignContent_Conditional_0_Row_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const item_r2 = ctx[0];
    const index_r3 = ctx[1];
    $r3$.ɵɵtextInterpolate2(" ", index_r3, ": ", item_r2, " ");
  }
}
…
function ForeignContent_Conditional_0_Children_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "b");
    $r3$.ɵɵtext(1, "rest");
    $r3$.ɵɵdomElementEnd();
  }
}
…
function ForeignContent_Conditional_0_Template(rf, ctx) {
  if (rf & 1) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵdomTemplate(0, ForeignContent_Conditional_0_Row_0_Template, 1, 2)(
      1,
      ForeignContent_Conditional_0_Children_1_Template,
      2,
      0
    );
    const row_r4 = $r3$.ɵɵforeignContentFn(0, 0);
    const children_r5 = $r3$.ɵɵforeignContent(1, 0);
    $r3$.ɵɵforeignComponent(2, 0, () => ({
      "data-kind": "k",
      value: ctx_r0.a,
      row: row_r4,
      children: children_r5
    }));
  }
}
…
decls: 1,
vars: 1,
consts: [adapted(Widget)],
template: function ForeignContent_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, ForeignContent_Conditional_0_Template, 3, 0);
  }
  if (rf & 2) {
    $r3$.ɵɵconditional(ctx.a ? 0 : -1);
  }
}
