function LetStorage_Conditional_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0);
  }
  if (rf & 2) {
    const inner_r2 = $r3$.ɵɵnextContext().a * 2;
    $r3$.ɵɵtextInterpolate1(" ", inner_r2, " ");
  }
}
…
decls: 6,
vars: 4,
consts: [[3, "click"]],
template: function LetStorage_Template(rf, ctx) {
  if (rf & 1) {
    const _r1 = $r3$.ɵɵgetCurrentView();
    $r3$.ɵɵdeclareLet(0);
    $r3$.ɵɵpipe(1, "fmt");
    $r3$.ɵɵdeclareLet(2);
    $r3$.ɵɵconditionalCreate(3, LetStorage_Conditional_3_Template, 1, 1);
    $r3$.ɵɵdomElementStart(4, "i", 0);
    $r3$.ɵɵdomListener("click", function LetStorage_Template_i_click_4_listener() {
      $r3$.ɵɵrestoreView(_r1);
      const shared_r3 = $r3$.ɵɵreadContextLet(2);
      return $r3$.ɵɵresetView(ctx.a(shared_r3));
    });
    $r3$.ɵɵdomElementEnd();
    $r3$.ɵɵdomElement(5, "p");
  }
  if (rf & 2) {
    ctx.a();
    const local_r4 = ctx.a + 1;
    const piped_r5 = $r3$.ɵɵpipeBind1(1, 1, ctx.a);
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵstoreLet(local_r4 + piped_r5);
    $r3$.ɵɵadvance();
    $r3$.ɵɵconditional(ctx.a ? 3 : -1);
    1;
  }
}
