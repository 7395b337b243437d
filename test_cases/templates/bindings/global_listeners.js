decls: 1,
vars: 0,
consts: [[3, "resize", "click", "scroll"]],
template: function GlobalListeners_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "i", 0);
    $r3$.ɵɵdomListener(
      "resize",
      function GlobalListeners_Template_i_resize_0_listener() {
        return ctx.a();
      },
      $r3$.ɵɵresolveWindow
    )(
      "click",
      function GlobalListeners_Template_i_click_0_listener() {
        return ctx.a();
      },
      $r3$.ɵɵresolveDocument
    )(
      "scroll",
      function GlobalListeners_Template_i_scroll_0_listener() {
        return ctx.a();
      },
      $r3$.ɵɵresolveBody
    );
    $r3$.ɵɵdomElementEnd();
  }
}
