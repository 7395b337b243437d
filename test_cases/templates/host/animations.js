hostBindings: function Animations_HostBindings(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵanimateEnterListener(function Animations_animateenter_HostBindingHandler($event) {
      return ctx.a($event);
    });
    $r3$.ɵɵanimateLeave(function Animations_HostBindings_animateleave_cb() {
      return ctx.a;
    });
    $r3$.ɵɵanimateEnter("in");
  }
}
