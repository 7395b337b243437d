const _c0 = /b/;
…
function SwitchRegex_Case_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " same ");
  }
}
…
decls: 1,
vars: 1,
template: function SwitchRegex_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵconditionalCreate(0, SwitchRegex_Case_0_Template, 1, 0);
  }
  if (rf & 2) {
    let tmp_0_0;
    $r3$.ɵɵconditional((tmp_0_0 = /a/.test(ctx.a)) === _c0.test(ctx.a) ? 0 : -1);
  }
}
