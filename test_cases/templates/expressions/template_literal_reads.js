decls: 4,
vars: 7,
template: function TemplateLiteralReads_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdeclareLet(0);
    $r3$.ɵɵpipe(1, "fmt");
    $r3$.ɵɵtext(2);
    $r3$.ɵɵpipe(3, "fmt");
  }
  if (rf & 2) {
    const unit_r1 = $r3$.ɵɵpipeBind1(1, 2, ctx.label);
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵtextInterpolate2(
      " ",
      `${$r3$.ɵɵpipeBind2(3, 4, ctx.amount, 2)} ${unit_r1}`,
      " ",
      ctx.tag`a\\b${unit_r1}`,
      " "
    );
  }
}
