function DeferHydration_Defer_0_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " one ");
  }
}
…
function DeferHydration_Defer_3_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵtext(0, " two ");
  }
}
…
decls: 6,
vars: 1,
template: function DeferHydration_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomTemplate(0, DeferHydration_Defer_0_Template, 1, 0);
    $r3$.ɵɵenableIncrementalHydrationRuntime();
    $r3$.ɵɵdefer(1, 0, null, null, null, null, null, null, null, 1);
    $r3$.ɵɵdeferHydrateOnInteraction();
    $r3$.ɵɵdeferOnIdle();
    $r3$.ɵɵdomTemplate(3, DeferHydration_Defer_3_Template, 1, 0);
    $r3$.ɵɵdefer(4, 3, null, null, null, null, null, null, null, 1);
    $r3$.ɵɵdeferHydrateNever();
    $r3$.ɵɵdeferOnIdle(300);
  }
  if (rf & 2) {
    $r3$.ɵɵadvance();
    $r3$.ɵɵdeferHydrateWhen(ctx.a);
  }
}
