hostVars: 1,
hostBindings: function SafeLegacy_HostBindings(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵlistener("click", function SafeLegacy_click_HostBindingHandler() {
      let tmp_0_0;
      return (tmp_0_0 = ctx.a()) == null ? null : (tmp_0_0 = tmp_0_0.b()) == null ? null : tmp_0_0.c();
    });
  }
  if (rf & 2) {
    let tmp_0_0;
    $r3$.ɵɵdomProperty("id", (tmp_0_0 = ctx.a()) == null ? null : tmp_0_0.b);
  }
}
