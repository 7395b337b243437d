function DeferTriggers_Conditional_2_Defer_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " shown ");
  }
}
…
function DeferTriggers_Conditional_2_DeferLoading_1_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " wait ");
  }
}
…
function DeferTriggers_Conditional_2_DeferPlaceholder_2_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "p");
  }
}
…
function DeferTriggers_Conditional_2_DeferError_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " failed ");
  }
}
…
function DeferTriggers_Conditional_2_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomTemplate(0, DeferTriggers_Conditional_2_Defer_0_Template, 1, 0)(
      1,
      DeferTriggers_Conditional_2_DeferLoading_1_Template,
      1,
      0
    )(2, DeferTriggers_Conditional_2_DeferPlaceholder_2_Template, 1, 0)(
      3,
      DeferTriggers_Conditional_2_DeferError_3_Template,
      1,
      0
    );
    $r3$.ɵɵdefer(4, 0, null, 1, 2, 3, 1, 2, $r3$.ɵɵdeferEnableTimerScheduling);
    $r3$.ɵɵpipe(6, "fmt");
    $r3$.ɵɵdeferOnTimer(2000);
    $r3$.ɵɵdeferOnViewport(0, 1, {rootMargin: "4px"});
    $r3$.ɵɵdeferPrefetchOnHover(0, -1);
  }
  if (rf & 2) {
    const ctx_r0 = $r3$.ɵɵnextContext();
    $r3$.ɵɵadvance(4);
    $r3$.ɵɵdeferPrefetchWhen($r3$.ɵɵpipeBind1(6, 1, ctx_r0.a));
  }
}
…
decls: 3,
vars: 1,
consts: [["outer", ""], [null, 1000], [10]],
template: function DeferTriggers_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElement(0, "button", null, 0);
    $r3$.ɵɵconditionalCreate(2, DeferTriggers_Conditional_2_Template, 7, 3);
  }
  if (rf & 2) {
    $r3$.ɵɵadvance(2);
    $r3$.ɵɵconditional(ctx.a ? 2 : -1);
  }
}
