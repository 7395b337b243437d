decls: 1,
vars: 14,
consts: [[3, "tip", "title"]],
template: function Order_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵelement(0, "i", 0);
  }
  if (rf & 2) {
    $r3$.ɵɵstyleMap(ctx.a);
    $r3$.ɵɵclassMap(ctx.a);
    $r3$.ɵɵstyleProp("top", ctx.a, "px");
    $r3$.ɵɵclassProp("on", ctx.a);
    $r3$.ɵɵattribute("lang", $r3$.ɵɵinterpolate1("l ", ctx.a));
    $r3$.ɵɵproperty("title", $r3$.ɵɵinterpolate1("t ", ctx.a))("tip", ctx.a);
    $r3$.ɵɵattribute("role", ctx.a);
  }
}
