hostVars: 9,
hostBindings: function BindingOrder_HostBindings(rf, ctx) {
  if (rf & 2) {
    $r3$.ɵɵdomProperty("tabIndex", ctx.a);
    $r3$.ɵɵattribute("role", ctx.a)("aria-label", ctx.a);
    $r3$.ɵɵclassMap(ctx.a);
    $r3$.ɵɵstyleProp("width", ctx.a, "px");
    $r3$.ɵɵclassProp("on", ctx.a);
  }
}
