decls: 2,
vars: 2,
consts: [
  [3, "input", "formField", "id"],
  ["ngModel", ""]
],
template: function FormControls_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "input", 0);
    $r3$.ɵɵcontrolCreate();
    $r3$.ɵɵdomListener("input", function FormControls_Template_input_input_0_listener() {
      return ctx.a();
    });
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElementStart(1, "input", 1);
    $r3$.ɵɵcontrolCreate();
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵdomProperty("formField", ctx.a)("id", ctx.a);
    $r3$.ɵɵcontrol();
    $r3$.ɵɵadvance();
    $r3$.ɵɵcontrol();
  }
}
