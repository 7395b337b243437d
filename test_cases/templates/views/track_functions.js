const _forTrack0 = ($index, $item) => $item.id;
…
function _forTrack1($index, $item) {
  /* @ts-ignore */
  return this.prefix + $item.id;
}
…
function TrackFunctions_For_1_Template(rf, ctx) {}
…
function TrackFunctions_For_3_Template(rf, ctx) {}
…
function TrackFunctions_For_5_Template(rf, ctx) {}
…
function TrackFunctions_ForEmpty_6_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "p", 0);
  }
}
…
function TrackFunctions_Conditional_7_For_1_Template(rf, ctx) {}
…
function TrackFunctions_Conditional_7_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵrepeaterCreate(
      0,
      TrackFunctions_Conditional_7_For_1_Template,
      0,
      0,
      null,
      null,
      $r3$.ɵɵcomponentInstance().key,
      true
    );
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵrepeater(ctx_r0.rows);
  }
}
…
decls: 8,
vars: 2,
consts: [["id", "none"]],
template: function TrackFunctions_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵrepeaterCreate(0, TrackFunctions_For_1_Template, 0, 0, null, null, _forTrack0);
    $r3$.ɵɵrepeaterCreate(2, TrackFunctions_For_3_Template, 0, 0, null, null, ctx.key, true);
    $r3$.ɵɵrepeaterCreate(
      4,
      TrackFunctions_For_5_Template,
      0,
      0,
      null,
      null,
      _forTrack1,
      true,
      TrackFunctions_ForEmpty_6_Template,
      1,
      0,
      "p",
      0
    );
    $r3$.ɵɵconditionalCreate(7, TrackFunctions_Conditional_7_Template, 2, 0);
  }
  if (rf & 2) {
    $r3$.ɵɵrepeater(ctx.rows);
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵrepeater(ctx.rows);
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵrepeater(ctx.rows);
    $r3$.ɵɵadvance(3);
    $r3$.ɵɵconditional(ctx.rows ? 7 : -1);
  }
}
