decls: 1,
vars: 2,
template: function LegacyAnimations_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "p");
    $r3$.ɵɵlistener(
      "@fade.done",
      function LegacyAnimations_Template_p_animation_fade_done_0_listener($event) {
        return ctx.a($event);
      }
    );
    $r3$.ɵɵdomElementEnd();
  }
  if (rf & 2) {
    $r3$.ɵɵproperty("@fade", ctx.a)("@slide", undefined);
  }
}
