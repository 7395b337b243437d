decls: 1,
vars: 0,
consts: [[3, "click", "keyup"]],
template: function ListenerStatements_Template(rf, ctx) {
  if (rf & 1) {
    $r3$.ɵɵdomElementStart(0, "i", 0);
    $r3$.ɵɵdomListener("click", function ListenerStatements_Template_i_click_0_listener($event) {
      ctx.count++;
      ctx.total += ctx.count;
      return ctx.done($event);
    })("keyup", function ListenerStatements_Template_i_keyup_0_listener() {
      ctx.total ??= 0;
      return ctx.done();
    });
    $r3$.ɵɵdomElementEnd();
  }
}
