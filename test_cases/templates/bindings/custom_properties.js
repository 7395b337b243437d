decls: 1,
vars: 6,
template: function CustomProperties_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "i");
  }
  if (rf & 2) {
    $r3$.ɵɵstyleProp("--%NS%myGap", ctx.a, "px")("--ink", ctx.a)("font-size", ctx.a);
  }
}
