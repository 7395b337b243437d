function NestedViews_For_3_b_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18nStart(0, 0, 2);
    $r3$.ɵɵelement(1, "b");
    $r3$.ɵɵi18nEnd();
  }
  if (rf & 2) {
    const row_r1 = $r3$.ɵɵnextContext().$implicit;
    $r3$.ɵɵadvance();
    $r3$.ɵɵi18nExp(row_r1);
    $r3$.ɵɵi18nApply(0);
  }
}
…
function NestedViews_For_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18nStart(0, 0, 1);
    $r3$.ɵɵtemplate(1, NestedViews_For_3_b_1_Template, 2, 1, "b", 1);
    $r3$.ɵɵi18nEnd();
  }
}
…
function NestedViews_ForEmpty_4_br_2_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18nStart(0, 0, 4);
    $r3$.ɵɵelement(1, "br");
    $r3$.ɵɵi18nEnd();
  }
}
…
function NestedViews_ForEmpty_4_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵi18nStart(0, 0, 3);
    $r3$.ɵɵelement(1, "b");
    $r3$.ɵɵtemplate(2, NestedViews_ForEmpty_4_br_2_Template, 2, 0, "br", 1);
    $r3$.ɵɵi18nEnd();
  }
}
…
decls: 5,
vars: 1,
consts: () => {
  let i18n_0;
  … else {
    /* @ts-ignore */
    i18n_0 = $localize`:meaning|about@@nested:${"\uFFFD*3:1\uFFFD"}:START_BLOCK_FOR:${"\uFFFD*1:2\uFFFD\uFFFD#1:2\uFFFD"}:START_BOLD_TEXT:${"\uFFFD0:2\uFFFD"}:INTERPOLATION:${"[\uFFFD/#1:2\uFFFD\uFFFD/*1:2\uFFFD|\uFFFD/#1:3\uFFFD]"}:CLOSE_BOLD_TEXT:${"\uFFFD/*3:1\uFFFD"}:CLOSE_BLOCK_FOR:${"\uFFFD*4:3\uFFFD"}:START_BLOCK_EMPTY:${"\uFFFD#1:3\uFFFD"}:START_BOLD_TEXT_1:none${"[\uFFFD/#1:2\uFFFD\uFFFD/*1:2\uFFFD|\uFFFD/#1:3\uFFFD]"}:CLOSE_BOLD_TEXT:${"\uFFFD*2:4\uFFFD\uFFFD/*2:4\uFFFD\uFFFD#1:4\uFFFD\uFFFD/#1:4\uFFFD\uFFFD*2:4\uFFFD\uFFFD/*2:4\uFFFD"}:LINE_BREAK:${"\uFFFD/*4:3\uFFFD"}:CLOSE_BLOCK_EMPTY:`;
  }
  i18n_0 = $r3$.ɵɵi18nPostprocess(i18n_0);
  return [i18n_0, [4, "tip"]];
},
template: function NestedViews_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelementStart(0, "p");
    $r3$.ɵɵi18nStart(1, 0);
    $r3$.ɵɵrepeaterCreate(
      2,
      NestedViews_For_3_Template,
      2,
      0,
      "b",
      null,
      $r3$.ɵɵrepeaterTrackByIdentity,
      false,
      NestedViews_ForEmpty_4_Template,
      3,
      0
    );
    $r3$.ɵɵi18nEnd();
    $r3$.ɵɵelementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵrepeater(ctx.a);
  }
}
