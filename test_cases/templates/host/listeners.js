hostVars: 1,
hostBindings: function Listeners_HostBindings(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵsyntheticHostListener(
      "@fade.start",
      function Listeners_animation_fade_start_HostBindingHandler() {
        return ctx.a();
      }
    );
    $r3$.ɵɵlistener("click", function Listeners_click_HostBindingHandler($event) {
      return ctx.a($event);
    })(
      "resize",
      function Listeners_resize_HostBindingHandler() {
        return ctx.a();
      },
      $r3$.ɵɵresolveWindow
    );
  }
  if (rf & 2) {
    $r3$.ɵɵsyntheticHostProperty("@fade", ctx.a);
  }
}
