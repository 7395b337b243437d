function LoopVariables_For_1_For_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const $index_r1 = ctx.$index;
    const ɵ$index_2_r2 = ctx.$index;
    const ctx_r2 = $r3$.ɵɵnextContext();
    const ɵ$index_1_r4 = ctx_r2.$index;
    const ɵ$count_1_r5 = ctx_r2.$count;
    $r3$.ɵɵtextInterpolate4(
      " ",
      ɵ$index_1_r4,
      " ",
      ɵ$index_1_r4 === ɵ$count_1_r5 - 1,
      " ",
      ɵ$index_2_r2 % 2 !== 0,
      " ",
      $index_r1,
      " "
    );
  }
}
…
function LoopVariables_For_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵrepeaterCreate(
      0,
      LoopVariables_For_1_For_1_Template,
      1,
      4,
      null,
      null,
      $r3$.ɵɵrepeaterTrackByIdentity
    );
  }
  if (rf & 2) {
    const row_r6 = ctx.$implicit;
    $r3$.ɵɵrepeater(row_r6);
  }
}
…
decls: 2,
vars: 0,
template: function LoopVariables_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵrepeaterCreate(0, LoopVariables_For_1_Template, 2, 0, null, null, $r3$.ɵɵrepeaterTrackByIndex);
  }
  if (rf & 2) {
    $r3$.ɵɵrepeater(ctx.rows);
  }
}
