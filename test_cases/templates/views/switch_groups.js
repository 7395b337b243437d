function SwitchGroups_Case_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " other ");
  }
}
…
function SwitchGroups_Case_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " few ");
  }
}
…
function SwitchGroups_Case_2_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " same ");
  }
}
…
decls: 3,
vars: 1,
template: function SwitchGroups_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, SwitchGroups_Case_0_Template, 1, 0)(1, SwitchGroups_Case_1_Template, 1, 0)(
      2,
      SwitchGroups_Case_2_Template,
      1,
      0
    );
  }
  if (rf & 2) {
    let tmp_0_0;
    $r3$.ɵɵconditional((tmp_0_0 = ctx.a) === 1 ? 1 : tmp_0_0 === 2 ? 1 : tmp_0_0 === ctx.b ? 2 : 0);
  }
}
