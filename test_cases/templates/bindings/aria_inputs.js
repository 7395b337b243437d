decls: 1,
vars: 3,
consts: [["tip", "", 3, "aria-label", "aria-description"]],
template: function AriaInputs_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelement(0, "i", 0);
  }
  if (rf & 2) {
    $r3$.ɵɵariaProperty("aria-description", $r3$.ɵɵinterpolate(ctx.a))("aria-label", ctx.a);
  }
}
